import type { Fault, Refusal, Remedy } from "../api/types";
import type { District } from "../districts/district";
import { propertyTitle } from "../importing/properties";
import { language, t } from "../language/language";
import { messageOf } from "../messages/messages";
import { kindTitle } from "../plan/teams";
import { SITE_WEEKDAYS, settingOf } from "../settings/declared";
import { wordsOf } from "../settings/values";
import { type Units, weekdayName } from "../ui/format";

// The server sends keys and values. The page puts them into words, with its own labels and units.

/** The district's units, and the names of its sites where it has been stored. */
export interface Vocabulary {
  units: Units;
  sites?: District["sites"];
}

const MOST_NAMED = 3;

/** The controls that no declared setting names. */
const CONTROLS: Record<string, string> = {
  depot: t("Start"),
  teams: t("Teams"),
  calendar: t("Which days"),
  teamsNeeded: t("Your question"),
  frozenUntil: t("Frozen until"),
  locked: t("Locked sessions"),
  moves: t("Calendar"),
  area: t("Name of the area"),
  bbox: t("Box to keep"),
  [SITE_WEEKDAYS]: t("Sessions only on"),
  weights: t("What matters most"),
  solver: t("Method"),
  radii: t("Longest walks to try"),
  handPlan: t("My stops"),
  startFrom: t("The earlier plan"),
  edits: t("Changes to places"),
  field: t("Which column holds what"),
  crs: t("Coordinate system"),
  layer: t("Layer in the file"),
  encoding: t("Text encoding"),
  where: t("Filter by a column"),
  clip: t("Keep only what is inside the boundary"),
  distanceUnit: t("The tables are in"),
};

/** The keys that stand for a file, and the layer of the import step that takes it. */
const LAYERS: Record<string, string> = {
  demand: t("Villages"),
  sites: t("Possible stops"),
  roads: t("Roads"),
  facilities: t("Health centres"),
  boundary: t("Boundary"),
  travel: t("Driving distances"),
  access: t("Walking distances"),
  osm: t("OpenStreetMap extract"),
  population: t("Population grid"),
};

function quoted(text: string): string {
  return t("“{text}”", { text });
}

function nameOf(key: string): string {
  return quoted(CONTROLS[key] ?? settingOf(key)?.label ?? LAYERS[key] ?? key);
}

function valueIn(key: string, value: string, vocabulary: Vocabulary): string {
  const setting = settingOf(key);
  if (setting?.unit === "site") return vocabulary.sites?.get(value)?.label ?? value;
  return setting ? wordsOf(setting, value, vocabulary.units) : value.split(",").map(weekdayName).join(", ");
}

/** Such as: Raise “Budget” to 620 */
export function remedyWords({ key, change, value, byId }: Remedy, vocabulary: Vocabulary): string {
  if (key in LAYERS) return t("Add a file as {name}", { name: nameOf(key) });
  if (key === "keep" && value === "densities") return t("Take it as people a cell all the same");
  if (key === "keep") return t("To overrule that, tick it in the layer's card");
  if (key === "clip") return t("Tick {name}", { name: nameOf(key) });
  if (key === "field" && value !== undefined) return columnWords(value, change === "example");
  const name = nameOf(key);
  const amount = byId ? eachWords(key, byId, vocabulary) : value && valueIn(key, value, vocabulary);
  if (!amount) return t("Set {name}", { name });
  return {
    set: t("Set {name} to {amount}", { name, amount }),
    example: t("Set {name}, such as to {amount}", { name, amount }),
    raise: t("Raise {name} to {amount}", { name, amount }),
    lower: t("Lower {name} to {amount}", { name, amount }),
    add: t("Add {amount} to {name} everywhere", { amount, name }),
  }[change];
}

function eachWords(key: string, byId: Record<string, string>, vocabulary: Vocabulary): string {
  const { sites } = vocabulary;
  const all = Object.entries(byId).map(([id, value]) => {
    const whose =
      key === SITE_WEEKDAYS
        ? t("at {label}", { label: sites?.get(id)?.label ?? id })
        : t("for {name}", { name: kindTitle(sites, id) });
    return `${valueIn(key, value, vocabulary)} ${whose}`;
  });
  const more = all.length - MOST_NAMED;
  return all.slice(0, MOST_NAMED).join("; ") + (more > 0 ? `; ${t("and {more} more", { more })}` : "");
}

/** @param choice such as `demand.population=souls` */
function columnWords(choice: string, example: boolean): string {
  const [path = "", ...column] = choice.split("=");
  const property = quoted(propertyTitle(path.slice(path.indexOf(".") + 1)));
  return example
    ? t("Choose a column for {property} under {name}", { property, name: nameOf("field") })
    : t("Use the column {column} for {property}", { column: quoted(column.join("=")), property });
}

/** Where the fault is, and what. Its remedies are worded apart. */
export function faultWords(fault: Fault, vocabulary: Vocabulary): string {
  const { file, place, field, value } = fault;
  const message = messageOf(fault).text;
  const key = place === undefined ? field : `${place}.${field}`;
  const ofSetting = (file === undefined || file === "request") && key !== undefined && field !== undefined;
  const where =
    ofSetting && (place === undefined || settingOf(key))
      ? [nameOf(key), value && valueIn(key, value, vocabulary)].filter(Boolean).join(", ")
      : [file, place && messageOf({ message: place, phrase: fault.placePhrase }).text, field, value && `"${value}"`]
          .filter(Boolean)
          .join(", ");
  return where ? t("{where}: {message}", { where, message }) : message;
}

/** In place of the server's English for a rule that holds without its setting being given. */
function unsetRules(key: string): string | undefined {
  if (language === "en") return undefined;
  if (key.startsWith("calendar")) return t("the working days");
  return {
    capacity: t("the capacities"),
    minCoverage: t("serving everyone in reach"),
    [SITE_WEEKDAYS]: t("the sites' weekdays"),
  }[key];
}

/** The rules that no plan meets together; undefined where none is to blame. */
export function conflictWords({ conflict }: Refusal, vocabulary: Vocabulary): string | undefined {
  if (conflict.length === 0) return undefined;
  const rules = conflict.map(({ key, value, words }) => {
    if (value === undefined && settingOf(key)?.group === "teams") return t("each kind's {name}", { name: nameOf(key) });
    return (words && (unsetRules(key) ?? words)) ?? `${nameOf(key)} ${valueIn(key, value ?? "", vocabulary)}`;
  });
  const all = rules.join("; ");
  return conflict.length === 1
    ? t("This rule cannot be met: {all}.", { all })
    : t("These rules clash: {all}.", { all });
}
