import type { Problem } from "../api/types";
import type { Units } from "./format";

// The server's messages also serve the command line, so they name options and keys. The page names its own fields.

const OPTIONS: [RegExp, string][] = [
  [/with --field (\w+=COLUMN|--field|or|and so on|[ ,])+/g, "under “Which column holds what”"],
  [/with --layer/g, "under “Layer in the file”"],
  [/with --encoding/g, "under “Text encoding”"],
  [/with --(fixed|variable)-cost/g, "under “Costs and budget”"],
  [/with --roads/g, "as the Roads layer"],
  [/--road-tolerance/g, "under “Roads”"],
  [/--crs (?=EPSG)/g, "such as "],
  [/ \(--[a-z][^)]*\)|, as in --sites FILE --demand FILE/g, ""],
];

const FIELDS: Record<string, string> = {
  "teams.count": "Most teams",
  "teams.maxStops": "Stops a team",
  "teams.maxLength": "Drive a team",
  "teams.maxHours": "Hours a team",
  backupRadius: "Walk to a backup",
  minStops: "Fewest stops",
  maxStops: "Most stops",
  minCoverage: "Serve at least",
  serviceLevel: "Certainty wanted",
  populationSpread: "Populations vary by",
  timeLimitSeconds: "Time limit",
};

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const RULE = new RegExp(String.raw`\b(${Object.keys(FIELDS).join("|")})\b(?:( to | is | )(${NUMBER}))?`, "g");
const LENGTH = new RegExp(`(a length of|radius of) (${NUMBER})`, "g");

export function withoutOptions(message: string): string {
  return OPTIONS.reduce((text, [option, words]) => text.replace(option, words), message);
}

/** Every digit is kept: a value that is said to work must work when it is typed in. */
export function inFormWords(message: string, { factor, symbol }: Units): string {
  const exactly = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 12, useGrouping: false });
  const length = (value: string) => `${exactly(Number(value) / factor)} ${symbol}`;
  const amount = (key: string, value: string) => {
    if (key === "teams.maxLength" || key === "backupRadius") return length(value);
    return ["minCoverage", "serviceLevel", "populationSpread"].includes(key)
      ? `${exactly(Number(value) * 100)}%`
      : value;
  };
  return message
    .replace(
      RULE,
      (_, key: string, link = "", value?: string) => `“${FIELDS[key]}”${link}${value ? amount(key, value) : ""}`,
    )
    .replace(LENGTH, (_, words: string, value: string) => `${words} ${length(value)}`)
    .replace(" (metres, or a problem file's own unit)", "")
    .replace(/^- /gm, "• ");
}

/** A refusal of a run's settings, in the words and units of the form. */
export function aboutSettings(problem: Problem, units: Units): Problem {
  return {
    ...problem,
    detail: inFormWords(problem.detail, units),
    faults: problem.faults?.map((fault) => ({ ...fault, description: inFormWords(fault.description, units) })),
  };
}
