import { expect, test } from "vitest";
import type { Result, ResultPlan, RunRequest } from "../../src/api/types";
import { calendarDays, calendarTeams } from "../../src/calendar/grid";
import { changesBetween } from "../../src/calendar/sessions";
import { readDistrict } from "../../src/districts/district";
import { remedyWords } from "../../src/faults/wording";
import { indexPlan, placesText, stopCount } from "../../src/plan/plan";
import { applyEdits } from "../../src/scenario/edits";
import { chosenRoutes, courseOf, dayTitle, workingDays } from "../../src/schedule/days";
import { changeWords } from "../../src/schedule/SessionChanges";
import { draftOf, firstDraft, withValues } from "../../src/settings/draft";
import { errorsOf } from "../../src/settings/errors";
import { withAnotherKind } from "../../src/settings/kinds";
import { PRESETS, presetOf, withPreset } from "../../src/settings/presets";
import { withRemedy } from "../../src/settings/remedies";
import { requestOf } from "../../src/settings/request";
import { asGiven, startOf } from "../../src/settings/start";
import { radiusWithUnit } from "../../src/settings/values";
import { walkUnits } from "../../src/ui/format";
import { valley } from "../support/districts";

const districtWith = (scenario: RunRequest = {}) => readDistrict(JSON.parse(valley(scenario).text));
const calendar = { start: "2027-01-04", end: "2027-01-08" };
const facilities = { sites: { alder: { existing: true }, damson: { existing: true } } };

const day = (number: number, sites: string[], night?: string) => ({
  day: number,
  date: `2027-01-0${number + 3}`,
  sessions: sites.map((site) => ({ site, visit: 1, people: 10 })),
  night,
  length: 0,
  hours: 0,
});

const month: ResultPlan = {
  status: "feasible",
  solver: "heuristic",
  objectives: { tourLength: 0, buildingCost: 0, backupCoverage: 0, allocationDistance: 0 },
  routes: [
    { team: "jeep", member: 1, stops: ["alder", "elm"], length: 0, days: [day(2, [], "fir"), day(3, ["elm"])] },
    { team: "bike@damson", member: 1, stops: ["damson", "cedar"], length: 0, days: [day(3, ["cedar"])] },
    { team: "jeep", member: 1, stops: ["alder", "elm"], length: 0, days: [day(1, ["elm"])] },
  ],
  allocation: { mill: "cedar" },
  stopTime: { alder: 0, damson: 0, birch: 0, elm: 0, cedar: 200 },
  backedUp: [],
  backedUpPercent: 0,
};
const result: Result = {
  format: "covertour-result/1",
  scenario: { calendar },
  distance: { travel: "straight", access: "straight" },
  unreachable: [],
  warnings: [],
  seconds: 0,
  plans: [month],
};
const plan = indexPlan(districtWith(), result, 1) ?? expect.unreachable();

test("trips are listed by day and team, and a base is no stop in any count", () => {
  expect(workingDays(plan).map((each) => [dayTitle(each), ...each.teams.map(({ team }) => team.title)])).toEqual([
    ["Mon 4 Jan", "jeep 1, Alder"],
    ["Tue 5 Jan", "jeep 1, Alder"],
    ["Wed 6 Jan", "bike 1, Damson", "jeep 1, Alder"],
  ]);
  expect([placesText(plan), stopCount(month, result)]).toEqual(["2 stops and 3 bases", 2]);
});

test("a day shows the trips under way, each through its nights", () => {
  expect([chosenRoutes(plan, { day: 3 }), chosenRoutes(plan, { day: 3, routeIndex: 1 })]).toEqual([[0, 1], [1]]);
  expect(month.routes.map(courseOf)[0]).toEqual(["alder", "fir", "elm", "alder"]);
});

test("a change names the teams only where they differ", () => {
  const [from, to] = [1, 2].map((number) => ({ team: "jeep", member: 1, day: number }));
  const words = (change: object) => changeWords(plan, { change: "moved", site: "elm", ...change });
  expect([words({ from, to }), words({ from, to: { ...to, team: "bike@damson" } }), words({ from })]).toEqual([
    "Moved from Day 1 to Day 2",
    "Moved from Day 1 (jeep 1, Alder) to Day 2 (bike 1, Damson)",
    "Dropped from Day 1 (jeep 1, Alder)",
  ]);
});

test("kinds of team, dates and prices come back from the form as they went in", () => {
  const request: RunRequest = {
    teams: [
      { id: "jeep", base: "cedar", count: 2, maxDays: 3, maxLength: 80_300, maxLoad: 400, rate: 3 },
      { id: "bike", base: "existing" },
    ],
    calendar: { ...calendar, weekdays: ["Mon", "Sat"], holidays: ["2027-01-05", "2027-01-06"] },
    visits: 2,
    targetShare: 0.03,
    prices: { perKm: 0.4, perNight: 25 },
  };
  const district = districtWith();
  const draft = draftOf(district, request);
  expect(errorsOf(district, draft)).toEqual({});
  expect(requestOf(district, draft)).toMatchObject(request);
});

test("counted days replace the district's dates, and no calendar clears them", () => {
  const district = districtWith({ calendar, visits: 2 });
  const counted = draftOf(district, { calendar: { days: 5 } });
  expect(requestOf(district, counted).calendar).toEqual({ days: 5, start: null, end: null });
  expect(requestOf(district, { ...counted, calendar: "none" })).toMatchObject({
    calendar: { start: null, end: null },
    visits: null,
  });
});

test("an end before the start, and two kinds of one name, are named", () => {
  const district = districtWith({ calendar, teams: [{ id: "jeep" }, { id: "jeep" }] });
  expect(errorsOf(district, withValues(firstDraft(district), { "calendar.end": "2027-01-01" }))).toEqual({
    "1/teams.id": "Another kind has this name.",
    "calendar.end": "It cannot be before the first day.",
  });
});

test("another kind leaves the first its id, which its dates hang on", () => {
  expect(withAnotherKind([{}]).map((kind) => kind["teams.id"])).toEqual(["team", "2"]);
});

test("a remedy for one facility's team changes that team alone", () => {
  const district = districtWith({ edits: facilities, teams: [{ id: "bike", base: "existing", count: 1 }] });
  const remedy = (byId: Record<string, string>) =>
    ({ key: "teams.count", change: "raise", byId, least: true }) as const;
  const sent = (byId: Record<string, string>) =>
    requestOf(district, withRemedy(district, firstDraft(district), remedy(byId)) ?? expect.unreachable()).teams;
  expect(sent({ "bike@damson": "3" })).toEqual([
    { id: "bike@alder", base: "alder", count: 1 },
    { id: "bike@damson", base: "damson", count: 3 },
  ]);
  expect(sent({ "bike@alder": "2", "bike@damson": "2" })).toEqual([{ id: "bike", base: "existing", count: 2 }]);
  expect(remedyWords(remedy({ "bike@damson": "3" }), district)).toBe("Raise “Most teams” to 3 for bike at Damson");
});

test("a remedy gives a site another weekday", () => {
  const district = districtWith({ calendar });
  const remedy = { key: "edits.sites.weekdays", change: "set", byId: { elm: "Mon,Wed" }, least: false } as const;
  expect(withRemedy(district, firstDraft(district), remedy)?.edits.sites).toEqual({
    elm: { weekdays: ["Mon", "Wed"] },
  });
  expect(remedyWords(remedy, district)).toBe("Set “Sessions only on” to Mon, Wed at Elm");
});

test("planning again keeps the dates unless the planner says otherwise", () => {
  const draft = firstDraft(districtWith({ calendar }));
  const earlier = asGiven(month);
  expect(startOf(draft, earlier)).toEqual({ startFrom: { routes: month.routes, allocation: month.allocation } });
  expect(startOf({ ...draft, earlier: "reshuffle", frozenUntil: "2027-01-05" }, earlier)).toMatchObject({
    reshuffle: true,
    frozenUntil: "2027-01-05",
  });
  expect([
    startOf({ ...draft, earlier: "ignore" }, earlier),
    startOf({ ...draft, teamsNeeded: true }, earlier),
  ]).toEqual([{}, {}]);
});

test("the calendar has every working day, and an idle team of each kind that has one", () => {
  const days = calendarDays({ calendar: { start: "2027-01-07", end: "2027-01-12", holidays: ["2027-01-08"] } });
  expect(days.map(({ day, date }) => `${day} ${date}`)).toEqual(["1 2027-01-07", "2 2027-01-11", "3 2027-01-12"]);
  const teams = [
    { id: "jeep", base: "alder", count: 3 },
    { id: "bike", base: "existing", count: 1 },
  ];
  const staffed = indexPlan(districtWith(), { ...result, scenario: { calendar, teams, edits: facilities } }, 1);
  expect(calendarTeams(staffed ?? expect.unreachable()).map(({ title, index }) => [title, index >= 0])).toEqual([
    ["bike 1, Damson", true],
    ["jeep 1, Alder", true],
    ["jeep 2, Alder", false],
    ["bike 1, Alder", false],
  ]);
});

test("two plans differ by the sessions that moved, and a new holiday moves none", () => {
  const trips = (...days: ReturnType<typeof day>[]) =>
    days.map((each) => ({ team: "jeep", member: 1, stops: [], length: 0, days: [each] }));
  const before = trips(day(1, ["elm", "fir"]), day(3, ["elm"]));
  const after = trips(day(2, ["elm", "birch"]), { ...day(3, ["elm"]), day: 2 });
  expect(changesBetween(before, after).map(({ change, site, from, to }) => [change, site, from?.day, to?.day])).toEqual(
    [
      ["moved", "elm", 1, 2],
      ["dropped", "fir", 1, undefined],
      ["added", "birch", undefined, 2],
    ],
  );
});

test("a preset needs nothing more, and keeps the planner's own teams and dates", () => {
  const today = new Date(2026, 11, 24);
  for (const scenario of [{ depot: null }, { depot: null, edits: facilities }]) {
    const district = applyEdits(districtWith(scenario), scenario.edits);
    const drafts = PRESETS.map((preset) => withPreset(district, firstDraft(district), preset, today));
    expect(drafts.map((draft) => errorsOf(district, draft))).toEqual([{}, {}, {}]);
    expect(drafts.map(presetOf)).toEqual(PRESETS);
    expect(drafts.map(({ values }) => `${values["calendar.start"]} ${values["calendar.end"]}`)).toEqual([
      "2027-01-01 2027-01-31",
      "2027-01-04 2027-01-16",
      "2027-01-01 2027-01-31",
    ]);
  }
  const own = districtWith({ calendar, teams: [{ id: "jeep", count: 4 }] });
  const kept = withPreset(own, firstDraft(own), PRESETS[1] ?? expect.unreachable(), today);
  expect(requestOf(own, kept)).toMatchObject({ calendar, teams: [{ id: "jeep", count: 4 }], radius: 2000 });
});

test("a walk in minutes is typed, sent and shown in minutes", () => {
  const district = districtWith();
  const draft = withValues(firstDraft(district), radiusWithUnit("1h") ?? {});
  expect(requestOf(district, draft)).toMatchObject({ radius: 60, accessUnit: "minutes" });
  expect(draftOf(district, { radius: "45min" }).values).toMatchObject({ radius: "45", accessUnit: "minutes" });
  const timed = indexPlan(district, { ...result, units: { access: "minutes" } }, 1);
  expect(timed && walkUnits(timed.district.units).distance(45)).toBe("45 min");
});
