import type { District } from "../districts/district";
import { t } from "../language/language";
import type { Setting } from "./declared";
import {
  applies,
  type Draft,
  numberIn,
  OWN_SETTINGS,
  TEAM_SETTINGS,
  type Typed,
  unitsOf,
  usesWeights,
  weightsOf,
} from "./draft";
import { parseNumbers } from "./numbers";
import { errorOf } from "./values";
import { isSpeed, landSpeedsIn, walksInMinutes } from "./walks";

/** By a setting's key, which for a kind of team follows its position: see `teamErrorKey`. */
export type Errors = Record<string, string | undefined>;

export function teamErrorKey(index: number, key: string): string {
  return `${index}/${key}`;
}

export function landErrorKey(landClass: string): string {
  return `landSpeeds/${landClass}`;
}

/** What can be told without the server, beside the field that is at fault. */
export function errorsOf(district: District, draft: Draft): Errors {
  const errors: Errors = {};
  const report = (key: string, error: string | false | undefined) => {
    if (error) errors[key] ??= error;
  };
  function check(settings: Setting[], typed: Typed, errorKey: (key: string) => string) {
    for (const setting of settings.filter((each) => applies(district, draft, each)))
      report(errorKey(setting.key), errorOf(setting, typed[setting.key], unitsOf(district, draft)));
  }
  check(OWN_SETTINGS, draft.values, (key) => key);
  draft.teams.forEach((kind, index) => {
    check(TEAM_SETTINGS, kind, (key) => teamErrorKey(index, key));
    const name = kind["teams.id"]?.trim();
    const repeated = name && draft.teams.slice(0, index).some((other) => other["teams.id"]?.trim() === name);
    report(teamErrorKey(index, "teams.id"), repeated && t("Another kind has this name."));
  });

  if (district.terrain && !draft.values.accessDistance) {
    report("radius", !walksInMinutes(draft) && t("Over terrain a walk is a time, such as 60min."));
    const speeds = landSpeedsIn(draft);
    for (const name of district.terrain.landClasses)
      report(landErrorKey(name), !isSpeed(speeds.get(name)) && t("Enter a number of 0 or more."));
  }

  const less = (key: string, other: string) => numberIn(draft, key) < numberIn(draft, other);
  report("backupRadius", less("backupRadius", "radius") && t("It cannot be less than the longest walk."));
  report("maxStops", less("maxStops", "minStops") && t("It cannot be less than the fewest."));
  const baseless = draft.teams.length > 0 ? draft.teams.some((kind) => !kind["teams.base"]) : draft.calendar !== "none";
  report("depot", baseless && draft.depot === undefined && t("Teams need a place to start from. Choose one."));

  const { "calendar.days": days, "calendar.start": start, "calendar.end": end } = draft.values;
  if (draft.calendar === "days") report("calendar.days", !days?.trim() && t("Enter how many, such as 20."));
  if (draft.calendar === "dates") {
    report("calendar.start", !start && t("Choose a date."));
    report("calendar.end", end ? end < (start ?? "") && t("It cannot be before the first day.") : t("Choose a date."));
  }

  report("hand", draft.task === "hand" && draft.handRoutes.flat().length === 0 && t("Pick at least one stop."));
  const radii = parseNumbers(draft.radii);
  if (draft.task === "radii" && (radii.length === 0 || !radii.every((radius) => radius >= 0)))
    report("radii", t("Enter some distances, such as 3, 5, 8."));
  const faulty = weightsOf(draft)
    .map((weights) => Object.values(weights))
    .findIndex((weights) => !weights.every((weight) => weight >= 0) || weights.every((weight) => weight === 0));
  if (usesWeights(draft) && faulty >= 0)
    report("weights", t("Plan {n} needs priorities of 0 or more, and one above 0.", { n: faulty + 1 }));
  return errors;
}
