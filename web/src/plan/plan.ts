import type { Outage, Result, ResultPlan, ResultRoute, Unreachable } from "../api/types";
import { type District, populationOf } from "../districts/district";
import { t } from "../language/language";
import { applyEdits } from "../scenario/edits";
import { count, listed, unitsUnder, walkUnits } from "../ui/format";
import { nameOf } from "./objectives";
import { type Team, teamsOfRoutes } from "./teams";

export interface Stop {
  siteId: string;
  /** Its position on its first route, from 1. A team's base is not counted, but the start of a single tour is. */
  number: number;
  routeIndex: number;
}

/** What one stop or standing facility does. */
export interface Service {
  villageIds: string[];
  people: number;
  capacity?: number;
  overflowChance?: number;
  outage?: Outage;
}

/** One plan of a result, indexed for the map and the lists. */
export interface Plan {
  number: number;
  title: string;
  source: ResultPlan;
  /** With this plan's own radii and unreachable villages, where the run tried several radii. */
  result: Result;
  /** With the changes that the run was made with. */
  district: District;
  teams: Team[];
  /** The team of each route. */
  routeTeams: Team[];
  /** Where teams start from. A base is no stop; a single tour has none, and starts at a stop. */
  bases: Set<string>;
  /** By site id, in the order of the routes. */
  stops: Map<string, Stop>;
  /** By site id: the stops, the bases and the standing facilities. */
  served: Map<string, Service>;
  /** Village id to site id. */
  allocation: Map<string, string>;
  /** Village id to the distance to its site. Empty unless the run asked for `whatIf`. */
  walks: Map<string, number>;
  backedUp: Set<string>;
  leftOut: Set<string>;
  outOfReach: Map<string, Unreachable>;
  /** The villages that only the dry season reaches. */
  wetLoss: string[];
}

export const WET_SEASON_LOSS = "wet-season-loss";

export function plansOf(result: Result | null | undefined): ResultPlan[] {
  return result?.handPlan ? [...result.plans, result.handPlan] : (result?.plans ?? []);
}

/** A run that is under way may not have the wanted plan yet, and then gives its first. */
export function indexPlan(uploaded: District, whole: Result | null | undefined, wanted: number): Plan | undefined {
  const plans = plansOf(whole);
  const number = wanted <= plans.length ? wanted : 1;
  const source = plans[number - 1];
  if (!whole || !source) return undefined;
  const result = seenFrom(source, whole);
  const district = {
    ...applyEdits(uploaded, result.scenario.edits),
    units: unitsUnder(uploaded.units, { accessUnit: result.units?.access, travelUnit: result.units?.travel }),
  };
  const routed = indexRoutes(district, result, source);
  const { stops } = routed;
  const visited = [...source.routes.flatMap((route) => route.stops), ...Object.keys(source.stopTime)];
  return {
    number,
    title: titleOf(district, whole, number),
    result,
    district,
    ...routed,
    bases: new Set(hasTeams(result) ? visited.filter((id) => !stops.has(id)) : []),
    served: servicesOf(district, result, source),
    allocation: mapOf(source.allocation),
    walks: mapOf(source.walk ?? {}),
    backedUp: new Set(source.backedUp),
    leftOut: new Set(source.leftOut),
    wetLoss: result.warnings.find(({ code }) => code === WET_SEASON_LOSS)?.where ?? [],
    outOfReach: new Map(result.unreachable.map((village) => [village.id, village])),
  };
}

/** With no pair for each entry, of which a state has tens of thousands. */
function mapOf<T>(record: Record<string, T>): Map<string, T> {
  const map = new Map<string, T>();
  for (const key in record) map.set(key, record[key] as T);
  return map;
}

function indexRoutes(district: District, result: Result, source: ResultPlan) {
  const stops = new Map<string, Stop>();
  source.routes.forEach((route, routeIndex) => {
    stopsOn(route, result).forEach((siteId, position) => {
      if (!stops.has(siteId)) stops.set(siteId, { siteId, number: position + 1, routeIndex });
    });
  });
  const routeTeams = teamsOfRoutes(district, source);
  return { source, stops, routeTeams, teams: [...new Set(routeTeams)].sort((a, b) => a.index - b.index) };
}

/** The same stops and villages, on other trips. */
export function withRoutes(plan: Plan, routes: ResultRoute[]): Plan {
  return { ...plan, ...indexRoutes(plan.district, plan.result, { ...plan.source, routes }) };
}

export function seenFrom({ sweep }: ResultPlan, result: Result): Result {
  if (!sweep) return result;
  const { radius, backupRadius, unreachable = [], radiusForAll } = sweep;
  return { ...result, scenario: { ...result.scenario, radius, backupRadius }, unreachable, radiusForAll };
}

function servicesOf(district: District, { scenario }: Result, plan: ResultPlan): Map<string, Service> {
  const chances = new Map(Object.entries(plan.overflowChance ?? {}));
  const outages = new Map(plan.whatIf?.map((outage) => [outage.site, outage]));
  const services = new Map<string, Service>();
  for (const id of [
    ...plan.routes.flatMap(({ stops }) => stops),
    ...Object.keys({ ...plan.stopTime, ...plan.facilityLoad }),
  ]) {
    const capacity = district.sites.get(id)?.capacity ?? scenario.capacity ?? undefined;
    services.set(id, { villageIds: [], people: 0, capacity, overflowChance: chances.get(id), outage: outages.get(id) });
  }
  for (const villageId in plan.allocation) services.get(plan.allocation[villageId] ?? "")?.villageIds.push(villageId);
  for (const service of services.values()) service.people = populationOf(district, service.villageIds);
  return services;
}

/** Its number, and what sets it apart where that can be said. */
export function titleOf({ units }: District, result: Result, number: number): string {
  const plan = result.plans[number - 1];
  if (!plan) return t("My plan");
  // Weights in the objectives' own units say nothing of what a plan favours.
  const favoured =
    plan.weights && result.scenario.objective?.method !== "weighted-sum" ? nameOf(plan.weights) : undefined;
  const mark = plan.sweep
    ? t("walks up to {distance}", { distance: walkUnits(units).distance(plan.sweep.radius) })
    : favoured?.toLowerCase();
  return mark ? t("Plan {number}: {mark}", { number, mark }) : t("Plan {number}", { number });
}

export function peopleServed({ stopTime, facilityLoad = {} }: ResultPlan): number {
  return [...Object.values(stopTime), ...Object.values(facilityLoad)].reduce((sum, people) => sum + people, 0);
}

/** The length on the ground. The objective may be a time, or count each kind of team at its own rate. */
export function drivenIn({ routes }: ResultPlan): number {
  return routes.reduce((sum, { length }) => sum + length, 0);
}

/** Whether some team's travel counts for more or less than it is. */
export function hasRates({ scenario }: Result): boolean {
  return [scenario.teams ?? []].flat().some(({ rate }) => (rate ?? 1) !== 1);
}

/** The allocation objective is people × distance, which means little to anyone until it is per person. */
export function averageWalk(plan: ResultPlan): number {
  const served = peopleServed(plan);
  return served > 0 ? plan.objectives.allocationDistance / served : 0;
}

export function hasTeams({ scenario }: Result): boolean {
  return scenario.teams !== undefined || scenario.calendar !== undefined;
}

/** Every count and number of a stop on the page comes from here. */
export function stopsOn({ stops }: ResultRoute, result: Result): string[] {
  return hasTeams(result) ? stops.slice(1) : stops;
}

export function stopCount(plan: ResultPlan, result: Result): number {
  return new Set(plan.routes.flatMap((route) => stopsOn(route, result))).size;
}

/** Such as "12 stops and 2 bases". */
export function placesText({ stops, bases }: Plan, facilities = 0): string {
  const parts = [count(stops.size, "{n} stop", "{n} stops")];
  if (bases.size > 0) parts.push(count(bases.size, "{n} base", "{n} bases"));
  if (facilities > 0) parts.push(count(facilities, "{n} facility", "{n} facilities"));
  return listed(parts);
}

/** Backup counts importance, which is people unless the district says otherwise. */
export function backupIsPeople({ villages }: District): boolean {
  for (const { importance, population } of villages.values()) if (importance !== population) return false;
  return true;
}
