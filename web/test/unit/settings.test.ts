import { expect, test } from "vitest";
import type { RunRequest, Scenario } from "../../src/api/types";
import { districtLink, parseRoute } from "../../src/app/route";
import { readDistrict } from "../../src/districts/district";
import { applyEdits, editedPlaces, ruleChange, withSite } from "../../src/scenario/edits";
import { draftOf, firstDraft, requestOf } from "../../src/settings/draft";
import { errorsOf } from "../../src/settings/errors";
import { valley } from "../support/districts";

const districtWith = (scenario: Scenario = {}) => readDistrict(JSON.parse(valley(scenario).text));

test("every setting comes back from the form as it went in", () => {
  const request: RunRequest = {
    radius: 1100,
    backupRadius: 4100,
    depot: "elm",
    minStops: 2,
    maxStops: 5,
    fixedCost: 3,
    variableCost: 0.07,
    capacity: 900,
    budget: 1234.5,
    minCoverage: 0.57,
    populationSpread: 0.07,
    serviceLevel: 0.95,
    teams: { count: 2, maxStops: 3, maxLength: 80_300, maxHours: 7.5 },
    speedKmh: 22,
    minutesPerPerson: 0.5,
    startTime: "07:30",
    hoursPerDay: 9,
    edits: { sites: { fir: { banned: true } } },
    objective: {
      method: "global-criterion",
      p: 2.5,
      weights: [{ tourLength: 1, buildingCost: 2, backupCoverage: 0, allocationDistance: 3, uncoveredPopulation: 4 }],
    },
    radii: [1100, 2500],
    solver: "exact",
    timeLimitSeconds: 12,
    seed: 7,
  };
  const district = districtWith();
  const draft = draftOf(district, request);
  expect(errorsOf(draft)).toEqual({});
  expect(requestOf(district, draft)).toEqual(request);
});

test("a blank field clears what the district sets", () => {
  const district = districtWith({ budget: 500, teams: { count: 2 } });
  const request = requestOf(district, { ...firstDraft(district), budget: "", teams: false, depot: undefined });
  expect(request).toMatchObject({ budget: null, teams: null, depot: null, maxStops: undefined });
});

test("every faulty field is named at once", () => {
  const draft = {
    ...firstDraft(districtWith()),
    radius: "far",
    maxStops: "2.5",
    minCoverage: "120",
    teams: true,
    depot: undefined,
    weights: [{}],
  };
  expect(Object.keys(errorsOf(draft)).sort()).toEqual(["depot", "maxStops", "minCoverage", "radius", "weights"]);
});

test("a change that is set back is no change, and none touches the uploaded district", () => {
  const district = districtWith();
  const banned = withSite({}, "fir", ruleChange(district, "fir", "banned"));
  expect(applyEdits(district, banned).sites.get("fir")?.banned).toBe(true);
  expect(district.sites.get("fir")?.banned).toBeUndefined();
  expect(editedPlaces(withSite(banned, "fir", ruleChange(district, "fir", "free")))).toEqual([]);
});

test.each(["constructor", "__proto__"])("a site may be called %s", (id) => {
  expect(JSON.stringify(withSite({}, id, { required: true }))).toBe(`{"sites":{"${id}":{"required":true}}}`);
});

test("a link names its plan and the one that it is compared with", () => {
  const [shown, against] = [
    { runId: "r1", number: 3 },
    { runId: "r2", number: 1 },
  ];
  const link = districtLink("d", shown, against);
  expect(link).toBe("#/districts/d/runs/r1/plans/3/against/r2");
  expect(parseRoute(link)).toEqual({ page: "district", districtId: "d", shown, against });
  expect(parseRoute("#/districts/../runs")).toEqual({ page: "home" });
});
