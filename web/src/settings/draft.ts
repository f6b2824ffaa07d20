import type { Edits, GivenPlan, PerObjective, RunRequest } from "../api/types";
import type { District } from "../districts/district";
import { BALANCED, objectivesOf } from "../plan/objectives";
import { type Units, unitsUnder, walkUnits } from "../ui/format";
import { inGroup, pathOf, SETTINGS, type Setting, valueAt } from "./declared";
import { parseNumber, typedNumber } from "./numbers";
import { amountOf, typedOf } from "./values";

export type Task = "priorities" | "pareto" | "payoff" | "radii" | "hand";

/** Fields as they are typed, by their settings' keys. Blank means "not set". */
export type Typed = Record<string, string>;

/** The settings as they stand in the form. */
export interface Draft {
  values: Typed;
  /** One for each kind of team. With none, there is one tour. */
  teams: Typed[];
  calendar: "none" | "days" | "dates";
  name: string;
  task: Task;
  depot?: string;
  /** How the weights become one score. `power` uses the value `p`. */
  criterion: "average" | "squares" | "worst" | "power" | "weighted-sum";
  /** Empty until the user chooses: the default depends on whether people may be left out. */
  weights: PerObjective[];
  radii: string;
  handRoutes: string[][];
  handOrdered: boolean;
  edits: Edits;
  /** What the run takes from the plan that is shown. */
  earlier: "keep" | "reshuffle" | "ignore";
  /** A date or a day's number. */
  frozenUntil: string;
  teamsNeeded: boolean;
  solver: "auto" | "exact" | "heuristic";
}

const FIRST_RADIUS_METRES = 5000;
export const EXPONENTS = { average: 1, squares: 2, worst: "inf" } as const;

/** Those that `Draft.values` holds. */
export const OWN_SETTINGS = SETTINGS.filter(({ key, group }) => group !== "teams" && key !== "depot");
export const TEAM_SETTINGS = inGroup("teams");

/** With no limit on the walk, one stop would serve everybody: never what a first plan is meant to show. */
export function firstDraft(district: District): Draft {
  const { onEarth, terrain, scenario } = district;
  if (!onEarth || scenario.radius != null) return draftOf(district, {});
  return draftOf(district, { radius: terrain || scenario.accessUnit === "minutes" ? "60min" : FIRST_RADIUS_METRES });
}

/** The form for a request, which overrides the district's own settings as it does on the server. */
export function draftOf(district: District, request: RunRequest): Draft {
  const settings = overridden(district.scenario, request);
  const { method, p = 1, weights = [] } = settings.objective ?? {};
  const named = (["average", "squares", "worst"] as const).find((criterion) => EXPONENTS[criterion] === p);
  const units = unitsUnder(district.units, {
    accessUnit: settingIn(settings, "accessUnit") ?? (/(min|h)$/.test(String(settings.radius)) && "minutes"),
  });
  const typed = (list: Setting[], given: (key: string) => unknown): Typed =>
    Object.fromEntries(list.map((setting) => [setting.key, typedOf(setting, given(setting.key), units)]));
  const values = typed(OWN_SETTINGS, (key) =>
    settingIn({ ...settings, p: named ? undefined : p, ...(units.walk && { accessUnit: "minutes" }) }, key),
  );
  return {
    values,
    teams: [settings.teams ?? []].flat().map((kind) =>
      typed(TEAM_SETTINGS, (key) => {
        const value = valueAt(kind, pathOf(key)[1]);
        return key === "teams.base" ? siteId(district, value as string | null) : value;
      }),
    ),
    calendar:
      values["calendar.start"] && request.calendar?.days == null ? "dates" : values["calendar.days"] ? "days" : "none",
    name: "",
    task: taskOf(settings),
    depot: siteId(district, settings.depot),
    criterion: method === "weighted-sum" ? method : (named ?? "power"),
    weights,
    radii: (settings.radii ?? []).map((radius) => typedNumber(amountOf(radius) / walkUnits(units).factor)).join("; "),
    handRoutes: settings.handPlan ? stopsOf(settings.handPlan) : [[]],
    handOrdered: settings.handPlan?.ordered ?? false,
    edits: settings.edits ?? {},
    earlier: request.reshuffle ? "reshuffle" : "keep",
    frozenUntil: String(request.frozenUntil ?? ""),
    teamsNeeded: request.teamsNeeded ?? false,
    solver: settings.solver ?? "auto",
  };
}

/** The value at a key's path. */
export function settingIn(settings: object, key: string): unknown {
  const [parent, member] = pathOf(key);
  return valueAt(parent ? (valueAt(settings, parent) as object | undefined) : settings, member);
}

/** An object of settings is changed member by member, and so is each kind of team. A list and the edits are replaced. */
export function overridden(own: RunRequest, request: RunRequest): RunRequest {
  const isObject = (value: unknown): value is object => value instanceof Object && !Array.isArray(value);
  const changed = Object.entries(request).map(([key, value]) => {
    const earlier = valueAt(own, key);
    if (Array.isArray(earlier) && isObject(value)) return [key, earlier.map((kind) => ({ ...kind, ...value }))];
    return [key, key !== "edits" && isObject(earlier) && isObject(value) ? { ...earlier, ...value } : value];
  });
  return { ...own, ...Object.fromEntries(changed) };
}

function stopsOf({ routes }: GivenPlan): string[][] {
  return routes.map((route) => (Array.isArray(route) ? route : route.stops));
}

export function taskOf(request: RunRequest): Task {
  if (request.radii?.length) return "radii";
  if (request.pareto) return "pareto";
  if (request.payoff) return "payoff";
  return request.handPlan ? "hand" : "priorities";
}

/** A setting may give a site by its name. */
export function siteId({ sites }: District, given: string | null | undefined): string | undefined {
  if (given == null || sites.has(given)) return given ?? undefined;
  return [...sites.values()].find((site) => site.name === given)?.id ?? given;
}

/** NaN where the field is blank, or holds no number. */
export function numberIn({ values }: Draft, key: string): number {
  return parseNumber(values[key] ?? "");
}

/** The units that the form's distances are typed in. */
export function unitsOf({ units }: District, { values }: Draft): Units {
  return unitsUnder(units, values);
}

export function withValues(draft: Draft, values: Typed): Draft {
  return { ...draft, values: { ...draft.values, ...values } };
}

/** Whether the rest of the form gives this setting a meaning. Any other is neither shown nor sent. */
export function applies(district: District, draft: Draft, { key, group }: Setting): boolean {
  if (key === "pareto") return draft.task === "pareto";
  if (key === "p") return draft.criterion === "power" && usesWeights(draft);
  if (key === "teams.count") return !draft.teamsNeeded;
  if (key === "landSpeeds") return Boolean(district.terrain?.landClasses.length);
  if (group === "terrain") return district.onEarth;
  if (group === "roads") return district.roads.features.length > 0;
  if (group === "calendar") return draft.calendar === (key === "calendar.days" ? "days" : "dates");
  return draft.calendar !== "none" || !["visits", "visitSlack", "teams.maxDays"].includes(key);
}

export function mayLeaveOut(draft: Draft): boolean {
  return numberIn(draft, "minCoverage") < 100;
}

export function usesWeights({ task }: Draft): boolean {
  return task !== "pareto" && task !== "payoff";
}

/** The weights in force, on the objectives that the other settings leave. */
export function weightsOf(draft: Draft): PerObjective[] {
  if (draft.weights.length === 0) return [numberIn(draft, "minCoverage") === 0 ? { uncoveredPopulation: 1 } : BALANCED];
  const objectives = objectivesOf(mayLeaveOut(draft));
  return draft.weights.map((weights) => Object.fromEntries(objectives.map(({ key }) => [key, weights[key] ?? 0])));
}
