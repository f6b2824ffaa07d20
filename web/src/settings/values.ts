import { locale, t } from "../language/language";
import { fullDate, type Units, walkUnits, weekdayName } from "../ui/format";
import { isNumeric, type Setting } from "./declared";
import { parseNumber, tidy, typedNumber } from "./numbers";

// A setting's value in its three forms: in a request, as typed in a field, and in a sentence.

const SYMBOLS: Record<string, string> = { hours: "h", minutes: "min", seconds: "s", speed: "km/h" };
const SUFFIXES: Record<string, number> = { "": 1, m: 1, km: 1000, mi: 1609.344, "%": 0.01, min: 1, h: 60 };

/** The unit that it is typed in, and how many of the request's units that is. */
export function scaleOf({ key, unit, maximum = Number.POSITIVE_INFINITY }: Setting, units: Units) {
  if (key === "radius" || key === "backupRadius") return walkUnits(units);
  if (unit === "share") return { symbol: "%", factor: 0.01 };
  if (unit !== "distance") return { symbol: SYMBOLS[unit], factor: 1 };
  return units.factor > 1 && maximum <= units.factor ? { symbol: "m", factor: 1 } : units;
}

/** A request may spell a number as text with its unit, such as "5km". */
export function amountOf(value: unknown): number {
  if (typeof value === "number") return value;
  const [, digits, suffix = ""] = /^\s*([-+\d.]+(?:e[-+]?\d+)?)\s*([a-z%]*)\s*$/i.exec(String(value)) ?? [];
  return Number(digits) * (SUFFIXES[suffix.toLowerCase()] ?? Number.NaN);
}

/** Every digit is kept: a value that is said to work must work when it is sent back. */
export function typedOf(setting: Setting, value: unknown, units: Units): string {
  if (value == null) return "";
  const amount = isNumeric(setting) ? amountOf(value) : Number.NaN;
  return Number.isNaN(amount) ? String(value) : typedNumber(amount / scaleOf(setting, units).factor);
}

/** Undefined for a blank field. */
export function sentOf(setting: Setting, typed: string | undefined, units: Units) {
  const text = typed?.trim();
  if (!text) return undefined;
  if (isNumeric(setting)) return tidy(parseNumber(text) * scaleOf(setting, units).factor);
  return setting.type === "array" ? text.split(",") : text;
}

/** Such as "28.9706 km" or "40.8%". */
export function wordsOf(setting: Setting, value: unknown, units: Units): string {
  const typed = typedOf(setting, value, units);
  if (setting.unit === "weekdays") return typed.split(",").map(weekdayName).join(", ");
  if (typed && (setting.unit === "date" || setting.unit === "dates")) return typed.split(",").map(fullDate).join(", ");
  if (setting.enum) return choiceTitle(typed);
  if (!isNumeric(setting) || Number.isNaN(parseNumber(typed))) return typed.replaceAll(",", ", ");
  const { symbol } = scaleOf(setting, units);
  const digits = parseNumber(typed).toLocaleString(locale, { maximumSignificantDigits: 14 });
  return symbol === undefined ? digits : `${digits}${symbol === "%" ? "" : " "}${symbol}`;
}

/** One of the values that a setting may have. */
export function choiceTitle(choice: string): string {
  return t(choice.charAt(0).toUpperCase() + choice.slice(1).replaceAll("-", " "));
}

/** What holds while the field is blank. */
export function placeholderOf(setting: Setting, units: Units): string | undefined {
  if (setting.default !== undefined) return typedOf(setting, setting.default, units);
  return setting.unset && (setting.unset === "no-limit" ? t("No limit") : t("Automatic"));
}

/** What is wrong with the text of a field by itself, if anything. */
export function errorOf(setting: Setting, typed: string | undefined, units: Units): string | undefined {
  const value = sentOf(setting, typed, units);
  if (typeof value !== "number") return undefined;
  if (setting.type === "integer" && !Number.isSafeInteger(value)) return t("Enter a whole number.");
  if (Number.isNaN(value)) return t("Enter a number, such as 2.5 or 1200.");
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = setting;
  const text = (limit: number | undefined) => typedOf(setting, limit, units);
  if (above !== undefined && value <= above) return t("Enter a number above {n}.", { n: text(above) });
  if (value >= (minimum ?? value) && value <= (maximum ?? value) && (below === undefined || value < below))
    return undefined;
  if (below !== undefined) return t("Enter {least} to below {most}.", { least: text(minimum), most: text(below) });
  return maximum === undefined
    ? t("Enter {least} or more.", { least: text(minimum) })
    : t("Enter {least} to {most}.", { least: text(minimum), most: text(maximum) });
}

/** A walk that is typed with its unit, as in 45min, 1h or 5km, sets what walks count in. */
export function radiusWithUnit(typed: string): Record<string, string> | undefined {
  const [, digits = "", unit = ""] = /^([\d.,]+) ?(min|h|km)$/.exec(typed.trim()) ?? [];
  const amount = parseNumber(digits) * (unit === "h" ? 60 : 1);
  return Number.isNaN(amount)
    ? undefined
    : { radius: typedNumber(amount), accessUnit: unit === "km" ? "metres" : "minutes" };
}
