/** Takes a decimal comma too, except where it could be a thousands mark. NaN if it is no number. */
export function parseNumber(text: string): number {
  const typed = text.trim();
  if (/^[1-9]\d{0,2},\d{3}$/.test(typed)) return Number.NaN;
  const value = /^-?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(typed) ? Number(typed.replace(",", ".")) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** "3, 5, 7.5" or "3 5 7,5". A comma between digits is a decimal one only where something else parts the numbers. */
export function parseNumbers(text: string): number[] {
  const typed = text.trim();
  return typed
    .split(/[\s;]/.test(typed) ? /[,;]?\s+|;/ : ",")
    .filter(Boolean)
    .map(parseNumber);
}

/** Drops the noise that changing units leaves: 1.1 km is 1100 m, not 1100.0000000000002. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
