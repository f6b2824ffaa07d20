import { locale, t } from "../language/language";

const byDigits = [0, 1, 2].map((digits) => new Intl.NumberFormat(locale, { maximumFractionDigits: digits }));
const small = new Intl.NumberFormat(locale, { maximumSignificantDigits: 2 });
const plurals = new Intl.PluralRules(locale);
const lists = new Intl.ListFormat(locale);
const percents = new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 1 });
const weekdays = new Intl.DateTimeFormat(locale, { weekday: "short", timeZone: "UTC" });
const dates = new Intl.DateTimeFormat(locale, { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });
const days = new Intl.DateTimeFormat(locale, { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });

/** Fewer decimals the larger the number; nothing above 0 is shown as 0. */
export function number(value: number): string {
  const size = Math.abs(value);
  const format = size < 1 ? small : byDigits[size >= 100 ? 0 : size >= 10 ? 1 : 2];
  return (format ?? small).format(value);
}

export function precise(value: number): string {
  return value.toLocaleString(locale, { maximumSignificantDigits: 7 });
}

/** Such as `count(3, "{n} stop", "{n} stops")`. Both texts are translated. */
export function count(value: number, one: string, many: string, values: Record<string, string> = {}): string {
  return t(plurals.select(value) === "one" ? one : many, { n: number(value), ...values });
}

/** Such as "a, b and c". */
export function listed(items: string[]): string {
  return lists.format(items);
}

/** What a district's totals count: people, or with no populations just places. */
export interface Heads {
  many: string;
  /** `many`, to begin a line with. */
  title: string;
  count(value: number): string;
}

export const PEOPLE: Heads = {
  many: t("people"),
  title: t("People"),
  count: (value) => count(value, "{n} person", "{n} people"),
};
export const people = PEOPLE.count;
export const PLACES: Heads = {
  many: t("places"),
  title: t("Places"),
  count: (value) => count(value, "{n} place", "{n} places"),
};

/** Only the whole is shown as 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return t("under {amount}", { amount: percents.format(0.001) });
  const tenths = share < 1 ? Math.min(999, Math.round(share * 1000)) : Math.round(share * 1000);
  return percents.format(
    tenths < 100 || (tenths > 990 && tenths < 1000) ? tenths / 1000 : Math.round(tenths / 10) / 100,
  );
}

export function duration(minutes: number): string {
  if (minutes > 0 && minutes < 1) return t("under {amount}", { amount: "1 min" });
  const whole = Math.round(minutes);
  const hours = Math.floor(whole / 60);
  if (hours === 0) return `${whole} min`;
  return whole % 60 === 0 || hours >= 100 ? `${number(hours)} h` : `${hours} h ${whole % 60} min`;
}

export function dateTime(iso: string): string {
  return dates.format(new Date(iso));
}

/** Such as "Mon 4 Jan", for 2027-01-04. A date has no time zone. */
export function dayOfYear(iso: string): string {
  const date = new Date(`${iso}T00:00Z`);
  return Number.isNaN(date.getTime()) ? iso : days.format(date).replace(",", "");
}

/** Such as "4 Jan 2027". */
export function fullDate(iso: string): string {
  const date = new Date(`${iso}T00:00Z`);
  return Number.isNaN(date.getTime()) ? iso : date.toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });
}

/** As requests spell them. */
export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** The page's word for one of WEEKDAYS. 1 January 2024 was a Monday. */
export function weekdayName(day: string): string {
  return WEEKDAYS.includes(day) ? weekdays.format(Date.UTC(2024, 0, 1 + WEEKDAYS.indexOf(day))) : day;
}

/** How a district's distances are typed and shown. */
export interface Units {
  symbol: string;
  /** The server's units in one of ours. */
  factor: number;
  distance(value: number): string;
  /** Where walks, or the driving that a plan minimises, are measured in minutes. */
  walk?: Units;
  drive?: Units;
}

export const KILOMETRES: Units = {
  symbol: "km",
  factor: 1000,
  distance: (metres) => (metres < 999.5 ? `${number(metres)} m` : `${number(roundTo(metres / 1000, 1))} km`),
};

export const PLAIN_UNITS: Units = {
  symbol: t("units"),
  factor: 1,
  distance: (value) => count(value, "{n} unit", "{n} units"),
};

const MINUTES: Units = { symbol: "min", factor: 1, distance: duration };

export function unitsUnder(
  units: Units,
  { accessUnit, travelUnit }: { accessUnit?: unknown; travelUnit?: unknown },
): Units {
  const timed = (unit: unknown) => (unit === "minutes" ? MINUTES : undefined);
  return { ...units, walk: timed(accessUnit), drive: timed(travelUnit) };
}

export function walkUnits(units: Units): Units {
  return units.walk ?? units;
}

export function driveUnits(units: Units): Units {
  return units.drive ?? units;
}

function roundTo(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

/** Three significant digits, never down: a radius that is offered must really reach. */
export function roundUp(value: number): number {
  if (value <= 0) return 0;
  const nearest = Number(value.toPrecision(3));
  if (nearest >= value) return nearest;
  return Number((nearest + 10 ** (Math.floor(Math.log10(value)) - 2)).toPrecision(3));
}
