import type { Feature, FeatureCollection, Position } from "geojson";
import type { DistrictFile } from "../api/districts";
import type { DistrictGeoJson, ProblemFile, ProblemPlace, Scenario, Warning } from "../api/types";
import {
  type Bounds,
  boundsOf,
  centralLongitude,
  circleOnEarth,
  circleOnPlane,
  type LonLat,
  NOTHING,
  near,
  positionsOf,
  shiftedNear,
} from "../map/geometry";
import { count, type Heads, KILOMETRES, PEOPLE, PLACES, PLAIN_UNITS, type Units } from "../ui/format";

export interface Place {
  id: string;
  name?: string;
  /** Its name. With none, a site has that of a village nearby; failing that, its id. */
  label: string;
  /** Where it is on the map. A problem file may give distances and no coordinates. */
  at?: LonLat;
}

export interface Site extends Place {
  required: boolean;
  /** A standing facility, which serves with no visit. */
  existing: boolean;
  banned?: boolean;
  capacity?: number;
  fixedCost?: number;
  variableCost?: number;
  setupMinutes?: number;
  visits?: number;
  weekdays?: string[];
}

export interface Village extends Place {
  population: number;
  importance: number;
  /** A square of a population grid, whose name says where it lies. */
  unlisted?: boolean;
}

/** Sites and villages have separate ids, so an id alone does not name a place. */
export interface PlaceRef {
  kind: "site" | "village";
  id: string;
}

/** A district or a problem file, in the one form that the page draws. */
export interface District {
  attribution?: string;
  scenario: Scenario;
  sites: Map<string, Site>;
  villages: Map<string, Village>;
  boundaries: FeatureCollection;
  roads: FeatureCollection;
  /** The outlines of villages that were given as polygons. */
  areas: FeatureCollection;
  onEarth: boolean;
  /** Where people walk over terrain, which is timed. */
  terrain?: { landClasses: string[] };
  units: Units;
  heads: Heads;
  bounds?: Bounds;
  /** Every longitude on the map is kept within 180° of this one. */
  longitude: number;
  circle(centre: LonLat, radius: number): LonLat[];
  /** From the district's own coordinates to the map's, and back. */
  toMap(position: Position): LonLat;
  fromMap(at: LonLat): [x: number, y: number];
}

type Uncounted = Omit<District, "heads">;

/** @param warnings those of its import */
export function readDistrict(file: DistrictFile, warnings: Warning[] = []): District {
  const heads = warnings.some(({ code }) => code === "no-population") ? PLACES : PEOPLE;
  if (!("features" in file)) return { ...fromProblem(file), heads };
  return { ...fromGeoJson(file), heads, terrain: file.terrain && { landClasses: file.terrain.landClasses ?? [] } };
}

export function placeOf(district: District, { kind, id }: PlaceRef): Place | undefined {
  return (kind === "site" ? district.sites : district.villages).get(id);
}

/** Whether the village is a town that is a possible stop too, and not just a namesake of one. */
export function isAlsoSite(district: District, { id, at }: Place): boolean {
  return at !== undefined && district.sites.get(id)?.at?.join() === at.join();
}

/** A place as a site, as a village, or as both. */
export function partsOf(district: District, { kind, id }: PlaceRef): { site?: Site; village?: Village } {
  const [site, village] = [district.sites.get(id), district.villages.get(id)];
  if (village && isAlsoSite(district, village)) return { site, village };
  return kind === "site" ? { site } : { village };
}

export function siteLabel(district: District, id: string): string {
  return district.sites.get(id)?.label ?? id;
}

export function villageLabel(district: District, id: string): string {
  return district.villages.get(id)?.label ?? id;
}

/** For an id that may be a site's, a village's or neither. The id stays, since it is what the user's file has. */
export function withName({ sites, villages }: District, id: string): string {
  const labels = new Set([sites.get(id)?.label ?? [], villages.get(id)?.label ?? []].flat());
  const [label = id] = labels;
  return labels.size > 1 || label === id ? id : `${label} (${id})`;
}

export function populationOf(district: District, villageIds: Iterable<string>): number {
  let sum = 0;
  for (const id of villageIds) sum += district.villages.get(id)?.population ?? 0;
  return sum;
}

/** Such as "3 villages (800 people)". */
export function villagesText(district: District, ids: string[]): string {
  if (district.heads === PLACES) return PLACES.count(ids.length);
  return `${count(ids.length, "{n} village", "{n} villages")} (${PEOPLE.count(populationOf(district, ids))})`;
}

function fromGeoJson(file: DistrictGeoJson): Uncounted {
  const roles = file.features.map((each) => each.properties?.role);
  const withRole = (...wanted: string[]) => file.features.filter((_, index) => wanted.includes(roles[index]));
  const drawn = (features: Feature[]) => features.filter(({ geometry }) => geometry);
  const places = drawn(withRole("site", "depot", "demand", "both"));
  const longitude = centralLongitude(places.map(positionOf));
  const flat = (each: Feature): ProblemPlace => {
    const [x, y] = positionOf(each);
    return Object.assign({}, each.properties, { id: String(each.properties?.id ?? each.id), x, y });
  };
  const earth = earthAround(longitude);
  const [depot] = withRole("depot").map(flat);
  return {
    ...placesOf(withRole("site", "depot", "both").map(flat), withRole("demand", "both").map(flat), earth.toMap),
    attribution: file.attribution,
    scenario: { depot: depot?.id, ...file.scenario },
    boundaries: shiftedNear(longitude, drawn(withRole("boundary"))),
    roads: shiftedNear(longitude, drawn(withRole("road"))),
    areas: shiftedNear(
      longitude,
      places.filter(({ geometry }) => geometry.type.endsWith("Polygon")),
    ),
    ...earth,
  };
}

function earthAround(longitude: number) {
  return {
    onEarth: true,
    units: KILOMETRES,
    longitude,
    circle: circleOnEarth,
    toMap: (position: Position) => near(longitude, position),
    fromMap: (at: LonLat) => near(0, at),
  };
}

function positionOf(place: Feature): Position {
  const { geometry, properties } = place;
  if (!geometry) return [];
  if (geometry.type === "Point") return geometry.coordinates;
  return properties?.lon === undefined ? (positionsOf([place])[0] ?? []) : [properties.lon, properties.lat];
}

function fromProblem(file: ProblemFile): Uncounted {
  const { sites, demand = [], metric, travel: _travel, access: _access, name: _name, attribution, ...scenario } = file;
  const positions = [...sites, ...demand].flatMap(({ x, y }) => (x == null || y == null ? [] : [[x, y]]));
  const common = { attribution, scenario, boundaries: NOTHING, roads: NOTHING, areas: NOTHING };
  if (metric === "geodesic") {
    const earth = earthAround(centralLongitude(positions));
    return { ...common, ...earth, ...placesOf(sites, demand, earth.toMap) };
  }
  // A plane is drawn one degree across at the equator, where the map's projection bends nothing visibly.
  const [left, bottom, right, top] = boundsOf(positions) ?? [0, 0, 0, 0];
  const size = Math.max(right - left, top - bottom) || 1;
  const toMap = ([x = 0, y = 0]: Position): LonLat => [(x - left) / size, (y - bottom) / size];
  return {
    ...common,
    ...placesOf(sites, demand, toMap),
    toMap,
    fromMap: ([x, y]) => [left + x * size, bottom + y * size],
    onEarth: false,
    units: PLAIN_UNITS,
    longitude: 0,
    circle: (centre, radius) => circleOnPlane(centre, Math.min(radius / size, 10)),
  };
}

function placesOf(siteRows: ProblemPlace[], villageRows: ProblemPlace[], toMap: (position: Position) => LonLat) {
  const place = ({ id, name, x, y }: ProblemPlace): Place => ({
    id,
    name: name && name !== id ? name : undefined,
    label: name || id,
    at: x == null || y == null ? undefined : toMap([x, y]),
  });
  const sites = new Map<string, Site>();
  for (const row of siteRows) {
    const {
      required = false,
      existing = false,
      fixedCost,
      variableCost,
      capacity,
      setupMinutes,
      visits,
      weekdays,
    } = row;
    const { id, name, label, at } = place(row);
    sites.set(id, {
      id,
      name,
      label,
      at,
      required,
      existing,
      fixedCost,
      variableCost,
      capacity,
      setupMinutes,
      visits,
      weekdays,
    });
  }
  const villages = new Map<string, Village>();
  for (const row of villageRows) {
    const { population = 1, importance = population, unlisted } = row;
    const { id, name, label, at } = place(row);
    villages.set(id, { id, name, label, at, population, importance, unlisted });
  }
  const bounds = boundsOf(
    [...sites.values(), ...villages.values()].map(({ at }) => at).filter((at) => at !== undefined),
  );
  return { sites, villages, bounds };
}
