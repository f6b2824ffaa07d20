import { expect, test } from "vitest";
import type { RunRequest } from "../../src/api/types";
import { districtLink, parseRoute } from "../../src/app/route";
import { readDistrict } from "../../src/districts/district";
import { applyEdits, editedPlaces, ruleChange, withSite } from "../../src/scenario/edits";
import { DECLARED, pathOf } from "../../src/settings/declared";
import { draftOf, firstDraft, withValues } from "../../src/settings/draft";
import { errorsOf } from "../../src/settings/errors";
import { withRemedy } from "../../src/settings/remedies";
import { requestOf } from "../../src/settings/request";
import { withWalksIn } from "../../src/settings/walks";
import { valley } from "../support/districts";

const districtWith = (scenario: RunRequest = {}) => readDistrict(JSON.parse(valley(scenario).text));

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
  expect(errorsOf(district, draft)).toEqual({});
  expect(requestOf(district, draft)).toEqual(request);
});

test("a blank field clears what the district sets", () => {
  const district = districtWith({ budget: 500, teams: { count: 2 } });
  const draft = { ...withValues(firstDraft(district), { budget: "" }), teams: [], depot: undefined };
  const request = requestOf(district, draft);
  expect(request).toMatchObject({ budget: null, teams: null, depot: null });
  expect(request).not.toHaveProperty("maxStops");
  expect(requestOf(district, { ...draft, teams: [{}] }).teams).toEqual({ count: null });
});

test.each(DECLARED.filter(({ type, group }) => /number|integer/.test(type) && group !== "roads"))(
  "the declared setting $key reaches the request, and its range is checked",
  ({ key, minimum = 0 }) => {
    const [parent, member] = pathOf(key);
    const holding = (value: number) => (parent ? { [parent]: { [member]: value } } : { [member]: value });
    const district = districtWith({ radius: 0 });
    const draft = (value: number) => ({ ...draftOf(district, holding(value)), calendar: "days" as const });
    expect(requestOf(district, draft(minimum))).toMatchObject(holding(minimum));
    const faulty = (value: number) => Object.keys(errorsOf(district, draft(value))).some((at) => at.endsWith(key));
    expect([faulty(minimum), faulty(minimum - 1)]).toEqual([false, true]);
  },
);

test("a request from a program may spell its units", () => {
  const { values, radii } = draftOf(districtWith(), { radius: "2.5km", minCoverage: "90%", radii: ["800 m", 2000] });
  expect([values.radius, values.minCoverage, radii]).toEqual(["2.5", "90", "0.8; 2"]);
});

test("every faulty field is named at once", () => {
  const district = districtWith();
  const values = { radius: "far", maxStops: "2.5", minCoverage: "120", serviceLevel: "100" };
  const draft = { ...withValues(firstDraft(district), values), teams: [{}], depot: undefined, weights: [{}] };
  expect(errorsOf(district, draft)).toEqual({
    radius: "Enter a number, such as 2.5 or 1200.",
    maxStops: "Enter a whole number.",
    minCoverage: "Enter 0 to 100.",
    serviceLevel: "Enter 50 to below 100.",
    depot: "Teams need a place to start from. Choose one.",
    weights: "Plan 1 needs priorities of 0 or more, and one above 0.",
  });
});

test.each([
  ["teams.maxLength", "raise", "28970.6", { teams: { maxLength: 28_970.6 } }],
  ["minCoverage", "lower", "0.408", { minCoverage: 0.408 }],
  ["radius", "raise", "53700.01", { radius: 53_700.01, backupRadius: 53_700.01 }],
  ["capacity", "add", "25", { capacity: 125, edits: { sites: { fir: { capacity: 75 } } } }],
] as const)("the remedy %s %s %s is sent with every digit", (key, change, value, sent) => {
  const district = districtWith({ backupRadius: 5000, capacity: 100, edits: { sites: { fir: { capacity: 50 } } } });
  const draft = withRemedy(district, firstDraft(district), { key, change, value, least: true });
  expect(draft && requestOf(district, draft)).toMatchObject(sent);
});

test("an example is not applied", () => {
  const district = districtWith();
  const example = { key: "minCoverage", change: "example", value: "0.9", least: false } as const;
  expect(withRemedy(district, firstDraft(district), example)).toBeUndefined();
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

test("a plan made by hand keeps the teams and their limits, in its request and when it is opened again", () => {
  const teams = { count: 2, maxStops: 1, maxLength: 30_000, maxHours: 7.5 };
  const district = districtWith();
  const draft = { ...draftOf(district, { teams }), task: "hand" as const, handRoutes: [["cedar"], ["elm"]] };
  const request = requestOf(district, draft);
  expect(request).toMatchObject({ teams, handPlan: { routes: [["cedar"], ["elm"]] } });
  expect(requestOf(district, draftOf(district, request))).toEqual(request);

  const own = districtWith({ teams });
  expect(requestOf(own, { ...firstDraft(own), task: "hand", handRoutes: [["elm"]] }).teams).toEqual(teams);
});

test("a walk keeps its length when it is counted in minutes, and terrain starts with an hour", () => {
  const district = districtWith({ backupRadius: 6000, walkKmh: 4 });
  const timed = withWalksIn(firstDraft(district), true);
  expect(requestOf(district, timed)).toMatchObject({ radius: 60, backupRadius: 90, accessUnit: "minutes" });
  expect(requestOf(district, withWalksIn(timed, false))).toEqual(requestOf(district, firstDraft(district)));

  const hilly = { ...district, scenario: {}, terrain: { landClasses: [] } };
  expect(requestOf(hilly, firstDraft(hilly))).toMatchObject({ radius: 60, accessUnit: "minutes" });
  expect(Object.keys(errorsOf(hilly, withWalksIn(firstDraft(hilly), false)))).toEqual(["radius"]);
});
