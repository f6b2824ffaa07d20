import type { FeatureCollection, Geometry } from "geojson";

// The JSON of docs/api.md and docs/file-formats.md, as far as the page reads it.

export interface BaseMap {
  url: string;
  attribution?: string;
}

export interface Config {
  signIn: "none" | "token" | "oidc";
  baseMap: BaseMap | null;
}

export interface User {
  name: string;
  role: "viewer" | "planner" | "admin";
}

export interface Fault {
  field?: string;
  description: string;
}

/** RFC 9457. */
export interface Problem {
  status?: number;
  title?: string;
  detail: string;
  faults?: Fault[];
}

export interface Warning {
  code: string;
  message: string;
  count: number;
  /** May name only the first of them. */
  where: string[];
}

export interface DistrictSummary {
  id: string;
  name: string;
  kind: "district" | "problem";
  sites: number;
  demand: number;
  roads: number;
  example: boolean;
  owner: string;
  createdAt: string;
  warnings?: Warning[];
}

export type ObjectiveKey =
  "tourLength" | "buildingCost" | "backupCoverage" | "allocationDistance" | "uncoveredPopulation";
export type Weights = Partial<Record<ObjectiveKey, number>>;

export interface Teams {
  count?: number | null;
  maxStops?: number | null;
  maxLength?: number | null;
  maxHours?: number | null;
}

export interface SiteEdit {
  name?: string;
  required?: boolean;
  banned?: boolean;
  existing?: boolean;
  fixedCost?: number;
  variableCost?: number;
  capacity?: number;
  x?: number;
  y?: number;
}

export interface Edits {
  sites?: Record<string, SiteEdit>;
  demand?: Record<string, { population?: number }>;
}

/** In a request, null clears what the district sets. */
export interface Scenario {
  radius?: number | null;
  backupRadius?: number | null;
  depot?: string | null;
  minStops?: number | null;
  maxStops?: number | null;
  fixedCost?: number | null;
  variableCost?: number | null;
  capacity?: number | null;
  budget?: number | null;
  minCoverage?: number | null;
  populationSpread?: number | null;
  serviceLevel?: number | null;
  teams?: Teams | null;
  roadTolerance?: number | null;
  accessDistance?: "road" | "straight";
  speedKmh?: number | null;
  minutesPerPerson?: number | null;
  startTime?: string | null;
  hoursPerDay?: number | null;
  edits?: Edits | null;
  objective?: { method?: "global-criterion" | "weighted-sum"; p?: number | "inf"; weights?: Weights[] };
}

export interface RunRequest extends Scenario {
  name?: string;
  solver?: "auto" | "exact" | "heuristic";
  timeLimitSeconds?: number | null;
  seed?: number | null;
  pareto?: number | null;
  payoff?: boolean;
  radii?: number[];
  whatIf?: boolean;
  handPlan?: { routes: string[][]; ordered?: boolean };
  startFrom?: { routes: string[][] };
}

export interface ProblemPlace {
  id: string;
  name?: string;
  x?: number;
  y?: number;
  required?: boolean;
  existing?: boolean;
  fixedCost?: number;
  variableCost?: number;
  capacity?: number;
  population?: number;
  importance?: number;
}

export interface ProblemFile extends Scenario {
  metric: "geodesic" | "planar" | "planar-rounded";
  attribution?: string;
  sites: ProblemPlace[];
  demand?: ProblemPlace[];
  travel?: unknown;
}

export type DistrictFile = ProblemFile | (FeatureCollection & { attribution?: string; scenario?: Scenario });

export interface Unreachable {
  id: string;
  nearestSite: string | null;
  distance: number | null;
}

export interface ResultRoute {
  stops: string[];
  length: number;
  hours?: number;
  overrunChance?: number;
}

/** What losing one site would do. */
export interface Outage {
  site: string;
  fallbacks?: { point: string; site: string; distance: number; extraDistance: number }[];
  stranded?: string[];
  overloaded?: string[];
}

export interface ResultPlan {
  weights?: Weights | null;
  status: "optimal" | "feasible";
  solver: string;
  score?: number | null;
  bound?: number | null;
  gap?: number | null;
  objectives: Record<Exclude<ObjectiveKey, "uncoveredPopulation">, number> & Weights;
  routes: ResultRoute[];
  allocation: Record<string, string>;
  stopTime: Record<string, number>;
  backedUp: string[];
  backedUpPercent: number;
  leftOut?: string[];
  facilityLoad?: Record<string, number>;
  overflowChance?: Record<string, number>;
  walk?: Record<string, number>;
  whatIf?: Outage[];
  sweep?: { radius: number; backupRadius?: number; unreachable?: Unreachable[]; radiusForAll?: number };
  brokenRules?: string[];
}

type DistanceKind = "straight" | "road" | "given";

export interface Result {
  scenario: Scenario;
  distance: { travel: DistanceKind; access: DistanceKind };
  unreachable: Unreachable[];
  radiusForAll?: number | null;
  warnings: Warning[];
  seconds: number;
  plans: ResultPlan[];
  wholeFront?: boolean;
  handPlan?: ResultPlan;
}

export interface Progress {
  activity: string;
  fraction: number;
  seconds: number;
}

export interface Run {
  id: string;
  districtId: string;
  name?: string | null;
  status: "queued" | "running" | "done" | "stopped" | "failed";
  owner: string;
  createdAt: string;
  request: RunRequest;
  progress: Progress | null;
  error: Problem | null;
  result?: Result | null;
}

/** A planar problem has no clock: its times are null, and the page asks for no itinerary. */
export interface Visit {
  id: string;
  legMetres: number;
  driveMinutes: number;
  stopMinutes: number;
  arrive: string;
  arriveDay: number;
  leave: string;
  leaveDay: number;
}

export interface ItineraryRoute {
  geometry: Geometry | null;
  driveHours: number;
  stopHours: number;
  days: number;
  stops: Visit[];
  back: Visit;
}

export type LayerRole = "district" | "sites" | "demand" | "roads" | "boundary" | "travel" | "access";

export interface ImportOptions {
  name?: string;
  field?: Record<string, string>;
  where?: Record<string, string[]>;
  layer?: Record<string, string>;
  crs?: Record<string, string>;
  encoding?: Record<string, string>;
  clip?: boolean;
  distanceUnit?: "m" | "km" | "mi";
}

export interface LayerPreview {
  role: LayerRole;
  format?: string | null;
  layers?: string[];
  layer?: string | null;
  crs?: string | null;
  columns?: { name: string; values: string[]; more: boolean }[];
  fields?: Record<string, string | null>;
  total?: number;
  kept?: number;
  rows?: string[][];
  features?: FeatureCollection;
}

export interface Preview {
  name: string;
  layers: LayerPreview[];
  warnings: Warning[];
  faults: Fault[];
}
