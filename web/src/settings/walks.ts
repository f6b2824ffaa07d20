import { type Draft, numberIn, withValues } from "./draft";
import { parseNumber, typedNumber } from "./numbers";

const USUAL_KMH = 5;

export function walksInMinutes({ values }: Draft): boolean {
  return values.accessUnit === "minutes";
}

/** The same walks on the flat, in minutes or in kilometres. */
export function withWalksIn(draft: Draft, minutes: boolean): Draft {
  if (minutes === walksInMinutes(draft)) return draft;
  const minutesPerKm = 60 / (numberIn(draft, "walkKmh") || USUAL_KMH);
  function converted(key: string) {
    const amount = numberIn(draft, key) * (minutes ? minutesPerKm : 1 / minutesPerKm);
    return Number.isNaN(amount) ? (draft.values[key] ?? "") : typedNumber(Number(amount.toPrecision(3)));
  }
  return withValues(draft, {
    radius: converted("radius"),
    backupRadius: converted("backupRadius"),
    accessUnit: minutes ? "minutes" : "",
  });
}

/** By class, as typed. Commas part the classes, so a decimal comma becomes a point. */
export function landSpeedsIn({ values }: Draft): Map<string, string> {
  const pairs = (values.landSpeeds ?? "").split(",").map((pair) => pair.split("="));
  return new Map(pairs.flatMap(([name = "", speed]) => (speed === undefined ? [] : [[name.trim(), speed] as const])));
}

export function withLandSpeed(draft: Draft, landClass: string, typed: string): Draft {
  const speeds = landSpeedsIn(draft).set(landClass, typed.replaceAll(",", ".").replaceAll("=", ""));
  const given = [...speeds].filter(([, speed]) => speed !== "");
  return withValues(draft, { landSpeeds: given.map((pair) => pair.join("=")).join() });
}

export function isSpeed(typed = ""): boolean {
  return parseNumber(typed, ".") >= 0;
}
