import { expect, test } from "vitest";
import type { Result } from "../../src/api/types";
import { readDistrict } from "../../src/districts/district";
import { nameAfterVillages } from "../../src/districts/names";
import { withImportRemedy } from "../../src/faults/importAdvice";
import { EMPTY_IMPORT, optionsOf, withFiles } from "../../src/importing/draft";
import { indexPlan } from "../../src/plan/plan";
import { longerWalks, villagesToStopIn } from "../../src/plan/reach";
import { withStopsIn } from "../../src/scenario/edits";
import { at, valley } from "../support/districts";

test("a site with no name, or one that others have too, is called after the nearest village", () => {
  const place = (id: string, east: number, name?: string) => ({ id, name, x: at(east, 0)[0], y: 0 });
  const { sites, villages } = readDistrict({
    metric: "geodesic",
    sites: [
      place("1", 0.1),
      place("2", 2),
      place("3", 4.5),
      place("4", 9),
      place("5", 30),
      place("6", 0, "Clinic"),
      place("7", 1, "School"),
      place("8", 6, "School"),
      place("9", 51),
    ],
    demand: [
      place("a", 0, "Ford"),
      place("b", 7, "Mill"),
      place("c", 30),
      { ...place("d", 50, "43 km E of Mill"), unlisted: true },
    ],
  });
  nameAfterVillages(sites, villages);
  expect([...sites.values()].map(({ label }) => label)).toEqual([
    "Ford",
    "Near Ford",
    "Near Mill (3)",
    "Near Mill (4)",
    "5",
    "Clinic",
    "School, Ford",
    "School, Mill",
    "43 km E of Mill",
  ]);
});

test("villages out of reach get walks that are never too short or absurd, and stops of their own", () => {
  const district = readDistrict(JSON.parse(valley().text));
  const result: Result = {
    format: "covertour-result/1",
    scenario: { radius: 4000 },
    distance: { travel: "straight", access: "straight" },
    unreachable: Object.entries({ ford: 4400.01, mill: 7000, quarry: 53_700, ridge: null }).map(([id, distance]) => ({
      id,
      nearestSite: "alder",
      distance,
    })),
    warnings: [],
    seconds: 0,
    plans: [
      {
        status: "feasible",
        solver: "heuristic",
        objectives: { tourLength: 0, buildingCost: 0, backupCoverage: 0, allocationDistance: 0 },
        routes: [],
        allocation: {},
        stopTime: {},
        backedUp: [],
        backedUpPercent: 0,
      },
    ],
  };
  const plan = indexPlan(district, result, 1) ?? expect.unreachable();
  expect(longerWalks(plan)).toEqual([
    { radius: 4410, gained: ["ford"] },
    { radius: 7000, gained: ["ford", "mill"] },
  ]);
  const { sites = {} } = withStopsIn(district, {}, villagesToStopIn(plan));
  expect(Object.values(sites).map(({ name }) => name)).toEqual(["Ridge", "Quarry", "Mill", "Ford"]);
});

test("a remedy for an import goes to the layer that it is about", () => {
  const { draft } = withFiles(EMPTY_IMPORT, [new File([], "villages.csv"), new File([], "schools.csv")]);
  function optionsAfter(key: string, value: string, file?: string) {
    const mended = withImportRemedy(draft, { key, change: "set", value, least: false }, file);
    return mended && optionsOf(mended);
  }
  expect(optionsAfter("field", "demand.population=a=b")?.field).toEqual({ "demand.population": "a=b" });
  expect(optionsAfter("crs", "EPSG:32643", "schools.csv")?.crs).toEqual({ sites: "EPSG:32643" });
  expect(optionsAfter("crs", "EPSG:32643")).toBeUndefined();
});
