import type { Edits, RunRequest, Scenario, Weights } from "../api/types";
import type { District } from "../districts/district";
import { BALANCED, objectivesOf } from "../plan/objectives";
import { editedPlaces } from "../scenario/edits";
import { parseNumber, parseNumbers, tidy } from "./numbers";

const PLAIN_KEYS = [
  "radius",
  "backupRadius",
  "minStops",
  "maxStops",
  "fixedCost",
  "variableCost",
  "capacity",
  "budget",
  "minCoverage",
  "populationSpread",
  "serviceLevel",
  "roadTolerance",
  "speedKmh",
  "minutesPerPerson",
  "hoursPerDay",
  "timeLimitSeconds",
  "seed",
] as const;

/** The form's name for each key of `teams`. */
const TEAM_KEYS = [
  ["teamCount", "count"],
  ["teamStops", "maxStops"],
  ["teamLength", "maxLength"],
  ["teamHours", "maxHours"],
] as const;

export const NUMBER_KEYS = [...PLAIN_KEYS, ...TEAM_KEYS.map(([key]) => key), "pareto", "p"] as const;
export type NumberKey = (typeof NUMBER_KEYS)[number];

export type Task = "priorities" | "pareto" | "payoff" | "radii" | "hand";

/** The settings as they stand in the form. Numbers are text as typed; blank means "not set". */
export type Draft = Record<NumberKey, string> & {
  name: string;
  task: Task;
  depot?: string;
  /** How the weights become one score. `power` uses `p`. */
  criterion: "average" | "squares" | "worst" | "power" | "weighted-sum";
  /** Empty until the user chooses: the default depends on whether people may be left out. */
  weights: Weights[];
  radii: string;
  handRoutes: string[][];
  handOrdered: boolean;
  teams: boolean;
  edits: Edits;
  fromCurrent: boolean;
  accessDistance: "road" | "straight";
  startTime: string;
  solver: "auto" | "exact" | "heuristic";
};

const DEFAULT_PARETO_PLANS = 8;
const FIRST_RADIUS_METRES = 5000;
const EXPONENTS = { average: 1, squares: 2, worst: "inf" } as const;

/** The request's units in one of the form's. */
function factorOf(key: NumberKey, district: District): number {
  if (key === "radius" || key === "backupRadius" || key === "teamLength") return district.units.factor;
  return key === "minCoverage" || key === "populationSpread" || key === "serviceLevel" ? 0.01 : 1;
}

/** With no limit on the walk, one stop would serve everybody: never what a first plan is meant to show. */
export function firstDraft(district: District): Draft {
  return draftOf(district, district.onEarth ? { radius: district.scenario.radius ?? FIRST_RADIUS_METRES } : {});
}

/** The form for a request, which overrides the district's own settings as it does on the server. */
export function draftOf(district: District, request: RunRequest): Draft {
  const settings: RunRequest = { ...district.scenario, ...request };
  const { method, p = 1, weights = [] } = { ...district.scenario.objective, ...request.objective };
  const named = (["average", "squares", "worst"] as const).find((criterion) => EXPONENTS[criterion] === p);
  const values = {
    ...settings,
    ...Object.fromEntries(TEAM_KEYS.map(([key, member]) => [key, settings.teams?.[member]])),
    pareto: settings.pareto ?? DEFAULT_PARETO_PLANS,
    p: named ? 3 : p,
  } as Partial<Record<NumberKey, number | null>>;
  const text = (key: NumberKey, value = values[key]) =>
    value == null ? "" : String(tidy(value / factorOf(key, district)));
  return {
    ...(Object.fromEntries(NUMBER_KEYS.map((key) => [key, text(key)])) as Record<NumberKey, string>),
    name: "",
    task: taskOf(settings),
    depot: depotId(district, settings),
    criterion: method === "weighted-sum" ? method : (named ?? "power"),
    weights,
    radii: (settings.radii ?? []).map((radius) => text("radius", radius)).join(", "),
    handRoutes: settings.handPlan?.routes ?? [[]],
    handOrdered: settings.handPlan?.ordered ?? false,
    teams: Boolean(settings.teams),
    edits: settings.edits ?? {},
    fromCurrent: true,
    accessDistance: settings.accessDistance ?? "road",
    startTime: settings.startTime ?? "",
    solver: settings.solver ?? "auto",
  };
}

export function taskOf(request: RunRequest): Task {
  if (request.radii?.length) return "radii";
  if (request.pareto) return "pareto";
  if (request.payoff) return "payoff";
  return request.handPlan ? "hand" : "priorities";
}

function depotId({ sites }: District, { depot }: Scenario): string | undefined {
  if (depot == null || sites.has(depot)) return depot ?? undefined;
  return [...sites.values()].find((site) => site.label === depot)?.id ?? depot;
}

export function mayLeaveOut(draft: Draft): boolean {
  return parseNumber(draft.minCoverage) < 100;
}

export function usesWeights({ task }: Draft): boolean {
  return task !== "pareto" && task !== "payoff";
}

/** The weights in force, on the objectives that the other settings leave. */
export function weightsOf(draft: Draft): Weights[] {
  if (draft.weights.length === 0) return [parseNumber(draft.minCoverage) === 0 ? { uncoveredPopulation: 1 } : BALANCED];
  const objectives = objectivesOf(mayLeaveOut(draft));
  return draft.weights.map((weights) => Object.fromEntries(objectives.map(({ key }) => [key, weights[key] ?? 0])));
}

/** Holds only what is set, and null for what the district sets and the user has cleared. */
export function requestOf(district: District, draft: Draft): RunRequest {
  const own: RunRequest = district.scenario;
  const orCleared = (key: keyof RunRequest) => (own[key] == null ? undefined : null);
  const read = (key: NumberKey) =>
    draft[key].trim() === "" ? undefined : tidy(parseNumber(draft[key]) * factorOf(key, district));
  const { task } = draft;
  return {
    ...Object.fromEntries(PLAIN_KEYS.map((key) => [key, read(key) ?? orCleared(key)])),
    name: draft.name.trim() || undefined,
    depot: draft.depot ?? orCleared("depot"),
    teams: draft.teams
      ? Object.fromEntries(TEAM_KEYS.map(([key, member]) => [member, read(key) ?? null]))
      : orCleared("teams"),
    startTime: draft.startTime || orCleared("startTime"),
    accessDistance: district.roads.features.length > 0 ? draft.accessDistance : undefined,
    edits: editedPlaces(draft.edits).length > 0 ? draft.edits : orCleared("edits"),
    objective: usesWeights(draft) ? objectiveOf(draft) : undefined,
    pareto: task === "pareto" ? read("pareto") : undefined,
    payoff: task === "payoff" || undefined,
    radii:
      task === "radii" ? parseNumbers(draft.radii).map((radius) => tidy(radius * district.units.factor)) : undefined,
    handPlan:
      task === "hand"
        ? { routes: draft.handRoutes.filter((route) => route.length > 0), ordered: draft.handOrdered }
        : undefined,
    solver: draft.solver,
  };
}

function objectiveOf(draft: Draft): Scenario["objective"] {
  const { criterion } = draft;
  const weights = draft.weights.length > 0 ? weightsOf(draft) : [];
  if (criterion === "weighted-sum") return { method: criterion, weights };
  return {
    method: "global-criterion",
    p: criterion === "power" ? parseNumber(draft.p) : EXPONENTS[criterion],
    weights,
  };
}

/** The backup radius grows with the radius where it has to. */
export function withRadius(district: District, draft: Draft, radius: number): Draft {
  const typed = String(tidy(radius / district.units.factor));
  const backupRadius = parseNumber(draft.backupRadius) < Number(typed) ? typed : draft.backupRadius;
  return { ...draft, task: draft.task === "radii" ? "priorities" : draft.task, radius: typed, backupRadius };
}
