import { type Draft, NUMBER_KEYS, type NumberKey, usesWeights, weightsOf } from "./draft";
import { parseNumber, parseNumbers } from "./numbers";

export type Errors = Partial<Record<NumberKey | "weights" | "radii" | "depot" | "hand", string>>;

const WHOLE: readonly NumberKey[] = ["minStops", "maxStops", "seed", "teamCount", "teamStops", "pareto"];
const ABOVE_ZERO: readonly NumberKey[] = [
  "maxStops",
  "speedKmh",
  "hoursPerDay",
  "timeLimitSeconds",
  "teamCount",
  "teamStops",
  "teamLength",
  "teamHours",
  "pareto",
];

/** What can be told without the server, beside the field that is at fault. */
export function errorsOf(draft: Draft): Errors {
  const errors: Errors = {};
  const value = (key: NumberKey) => parseNumber(draft[key]);
  for (const key of NUMBER_KEYS.filter((each) => isShown(draft, each))) {
    const error =
      draft[key].trim() === "" && key !== "pareto" && key !== "p" ? undefined : numberError(key, value(key));
    if (error) errors[key] = error;
  }
  if (value("backupRadius") < value("radius")) errors.backupRadius ??= "It cannot be less than the longest walk.";
  if (value("maxStops") < value("minStops")) errors.maxStops ??= "It cannot be less than the fewest.";
  if (draft.teams && draft.depot === undefined) errors.depot = "Teams need a place to start from. Choose one.";
  if (draft.task === "hand" && draft.handRoutes.flat().length === 0) errors.hand = "Pick at least one stop.";
  const radii = parseNumbers(draft.radii);
  if (draft.task === "radii" && (radii.length === 0 || !radii.every((radius) => radius >= 0))) {
    errors.radii = "Enter some distances, such as 3, 5, 8.";
  }
  const faulty = weightsOf(draft)
    .map((weights) => Object.values(weights))
    .findIndex((weights) => !weights.every((weight) => weight >= 0) || weights.every((weight) => weight === 0));
  if (usesWeights(draft) && faulty >= 0)
    errors.weights = `Plan ${faulty + 1} needs priorities of 0 or more, and one above 0.`;
  return errors;
}

function isShown(draft: Draft, key: NumberKey): boolean {
  if (key === "pareto") return draft.task === "pareto";
  if (key === "p") return draft.criterion === "power" && usesWeights(draft);
  return draft.teams || !key.startsWith("team");
}

function numberError(key: NumberKey, value: number): string | undefined {
  if (WHOLE.includes(key) && !Number.isSafeInteger(value)) return "Enter a whole number.";
  if (Number.isNaN(value)) return "Enter a number, such as 2.5 or 1200.";
  if (ABOVE_ZERO.includes(key) && value <= 0) return "Enter a number above 0.";
  if (key === "p" && value < 1) return "Enter 1 or more.";
  if (key === "minCoverage" && value > 100) return "Enter 0 to 100.";
  if (key === "serviceLevel" && (value < 50 || value >= 100)) return "Enter 50 to 99.9.";
  return value < 0 && key !== "seed" ? "It cannot be below 0." : undefined;
}
