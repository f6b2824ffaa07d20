import type { Feature, FeatureCollection, Position } from "geojson";
import type { Edits, ItineraryRoute, Outage } from "../api/types";
import { type District, type Place, type PlaceRef, placeOf } from "../districts/district";
import { collection, feature, line, point, shiftedNear } from "../map/geometry";
import { teamColour } from "../map/palette";
import { hasTeams, type Plan, stopsOn } from "../plan/plan";
import { chosenRoutes, courseOf, type DayChoice, hasDays } from "../schedule/days";
import type { Comparison } from "../tradeoffs/comparison";

const WALKS_A_FEATURE = 1000;

// The label of a place with no name is its id, which would only clutter the map.
function marker(kind: PlaceRef["kind"], place: Place | undefined, more?: object): Feature[] {
  if (!place?.at) return [];
  return [point(place.at, { kind, id: place.id, label: place.label === place.id ? "" : place.label, ...more })];
}

export function sitesSource(district: District): FeatureCollection {
  return collection(
    [...district.sites.values()].flatMap((site) =>
      marker("site", site, site.existing ? { symbol: "facility" } : undefined),
    ),
  );
}

export function villagesSource(district: District, plan?: Plan): FeatureCollection {
  const looksOf = (id: string) => {
    if (plan?.outOfReach.has(id)) return { symbol: "outOfReach" };
    if (plan?.leftOut.has(id)) return { symbol: "leftOut" };
    if (!plan?.allocation.has(id)) return { status: "unplanned" };
    return { status: plan.backedUp.has(id) ? "backup" : "single" };
  };
  return collection(
    [...district.villages.values()].flatMap((village) => marker("village", village, looksOf(village.id))),
  );
}

/**
 * The stops and the bases; and the chosen start, where the plan does not start there yet. A start with no number has
 * the number 0. In a calendar a stop may be on several trips, so only the chosen trips have numbers.
 */
export function stopsSource(district: District, plan?: Plan, depot?: string, day?: DayChoice): FeatureCollection {
  const starts = new Set(plan?.bases);
  const marks = new Map<string, object>();
  for (const index of plan ? chosenRoutes(plan, day) : []) {
    const route = plan?.source.routes[index];
    if (!plan || !route) continue;
    const colour = teamColour(plan.routeTeams[index]?.index ?? 0);
    stopsOn(route, plan.result).forEach((id, position) => {
      const number = day || !hasDays(plan) ? { number: position + 1 } : {};
      marks.set(id, {
        ...number,
        ...(day && { onTrip: true }),
        start: position === 0 && !hasTeams(plan.result),
        colour,
      });
    });
  }
  if (depot !== undefined && plan?.source.routes[0]?.stops[0] !== depot) starts.add(depot);
  const siteOf = (id: string) => plan?.district.sites.get(id) ?? district.sites.get(id);
  return collection([
    ...[...marks].flatMap(([id, looks]) => marker("site", siteOf(id), looks)),
    ...[...starts].flatMap((id) => marker("site", siteOf(id), { number: 0, start: true, colour: teamColour(0) })),
  ]);
}

/** Where the teams of the chosen trips sleep. */
export function nightsSource(plan?: Plan, day?: DayChoice): FeatureCollection {
  if (!plan || !day) return collection([]);
  return collection(
    chosenRoutes(plan, day)
      .flatMap((index) => plan.source.routes[index]?.days ?? [])
      .flatMap(({ night }) => (night === undefined ? [] : marker("site", plan.district.sites.get(night)))),
  );
}

/** The stops of a plan that is being made by hand. */
export function handSource(district: District, routes: string[][]): FeatureCollection {
  return collection(
    routes.flatMap((route, team) =>
      route.flatMap((id, index) =>
        marker("site", district.sites.get(id), { number: index + 1, start: false, colour: teamColour(team) }),
      ),
    ),
  );
}

/**
 * Along the roads once the itinerary has brought their course; until then, and for a trip that a move has changed,
 * straight from stop to stop.
 */
export function routeSource(plan?: Plan, courses?: Courses, day?: DayChoice): FeatureCollection {
  if (!plan) return collection([]);
  const { district } = plan;
  return collection(
    chosenRoutes(plan, day).flatMap((routeIndex) => {
      const route = plan.source.routes[routeIndex];
      const course = route && courses?.get(courseOf(route).join("\n"));
      const looks = { colour: teamColour(plan.routeTeams[routeIndex]?.index ?? 0) };
      if (course) return shiftedNear(district.longitude, [feature(course, looks)]).features;
      const positions = (route ? courseOf(route) : []).flatMap((id) => {
        const at = district.sites.get(id)?.at;
        return at ? [at] : [];
      });
      return positions.length > 2 ? [line(positions, looks)] : [];
    }),
  );
}

/** Each trip's way along the roads, by the sites that it passes. */
export type Courses = Map<string, ItineraryRoute["geometry"]>;

export function coursesOf(plan?: Plan, itinerary?: ItineraryRoute[]): Courses {
  const routes = plan?.result.distance.travel === "road" ? plan.source.routes : [];
  return new Map(
    routes.flatMap((route, index) =>
      itinerary?.[index] ? [[courseOf(route).join("\n"), itinerary[index].geometry] as const] : [],
    ),
  );
}

export function wetLossSource(plan?: Plan): FeatureCollection {
  return collection((plan?.wetLoss ?? []).flatMap((id) => marker("village", plan?.district.villages.get(id))));
}

/** A walk in minutes reaches no circle. */
export function hasCircles(plan?: Plan): boolean {
  return Boolean(plan?.result.scenario.radius) && !plan?.district.units.walk;
}

export function reachSource(plan?: Plan): FeatureCollection {
  const radius = plan?.result.scenario.radius;
  if (!plan || !radius || !hasCircles(plan)) return collection([]);
  const { district } = plan;
  return collection(
    [...plan.served.keys()].flatMap((id) => {
      const at = district.sites.get(id)?.at;
      return at ? [feature({ type: "Polygon", coordinates: [district.circle(at, radius)] })] : [];
    }),
  );
}

/** A line from each village to its stop; many to a feature, which is far cheaper to hand to the map. */
export function walksSource(district: District, walks: Iterable<readonly [string, string]> = []): FeatureCollection {
  const coordinates: Position[][] = [];
  for (const [villageId, siteId] of walks) {
    const [from, to] = [district.villages.get(villageId)?.at, district.sites.get(siteId)?.at];
    if (from && to) coordinates.push([from, to]);
  }
  return collection(
    Array.from({ length: Math.ceil(coordinates.length / WALKS_A_FEATURE) }, (_, index) =>
      feature({
        type: "MultiLineString",
        coordinates: coordinates.slice(index * WALKS_A_FEATURE, (index + 1) * WALKS_A_FEATURE),
      }),
    ),
  );
}

export function chosenSources(district: District, plan: Plan | undefined, chosen: PlaceRef | undefined) {
  const end = chosen?.kind === "site" ? 1 : 0;
  const walks = chosen && plan ? [...plan.allocation].filter((walk) => walk[end] === chosen.id) : [];
  return {
    chosen: collection(chosen ? marker(chosen.kind, placeOf(district, chosen)) : []),
    chosenWalks: walksSource(plan?.district ?? district, walks),
  };
}

export function outageSources(district: District, outage: Outage | undefined) {
  return {
    fallbacks: walksSource(
      district,
      outage?.fallbacks?.map(({ point, site }) => [point, site] as const),
    ),
    stranded: collection((outage?.stranded ?? []).flatMap((id) => marker("village", district.villages.get(id)))),
  };
}

export function editsSource(district: District, { sites = {}, demand = {} }: Edits): FeatureCollection {
  return collection([
    ...Object.entries(sites).flatMap(([id, { banned }]) =>
      marker("site", district.sites.get(id), { symbol: banned ? "banned" : "edited" }),
    ),
    ...Object.keys(demand).flatMap((id) => marker("village", district.villages.get(id), { symbol: "edited" })),
  ]);
}

export function differencesSource(comparison: Comparison | undefined): FeatureCollection {
  return collection([
    ...(comparison?.added ?? []).flatMap((site) => marker("site", site, { symbol: "added" })),
    ...(comparison?.dropped ?? []).flatMap((site) => marker("site", site, { symbol: "dropped" })),
  ]);
}
