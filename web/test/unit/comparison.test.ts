import { expect, test } from "vitest";
import type { Result, ResultPlan } from "../../src/api/types";
import { readDistrict } from "../../src/districts/district";
import { indexPlan, type Plan } from "../../src/plan/plan";
import { compare } from "../../src/tradeoffs/comparison";
import { valley } from "../support/districts";

function planWith(changes: Partial<ResultPlan["objectives"]>, stops = ["alder", "cedar"]): Plan {
  const plan: ResultPlan = {
    status: "feasible",
    solver: "heuristic",
    objectives: {
      tourLength: 50_000,
      buildingCost: 300,
      backupCoverage: 1000,
      allocationDistance: 2_000_000,
      ...changes,
    },
    routes: [{ stops, length: changes.tourLength ?? 50_000 }],
    allocation: {},
    stopTime: { alder: 1000 },
    backedUp: [],
    backedUpPercent: 0,
  };
  const result: Result = {
    format: "covertour-result/1",
    scenario: {},
    distance: { travel: "straight", access: "straight" },
    unreachable: [],
    warnings: [],
    seconds: 0,
    plans: [plan],
  };
  return indexPlan(readDistrict(JSON.parse(valley().text)), result, 1) ?? expect.unreachable();
}

test.each([
  [{ tourLength: 62_000, backupCoverage: 5100 }, "For 12 km more driving, this plan gives 4,100 people more a backup."],
  [
    { backupCoverage: 999, buildingCost: 250, allocationDistance: 1_800_000 },
    "For 1 person fewer with a backup, this plan costs 50 less and shortens the average walk by 200 m.",
  ],
  [{ tourLength: 49_500 }, "This plan saves 500 m of driving. It is worse on no goal."],
  [{ buildingCost: 301 }, "This plan means 1 more in cost, and is better on no goal."],
  [{ tourLength: 50_000.000_000_01 }, "The two plans do equally well on every goal."],
])("%j in words", (changes, sentence) => {
  expect(compare(planWith(changes), planWith({})).sentence).toBe(sentence);
});

test("stops are added and dropped as seen from the first plan", () => {
  const { added, dropped } = compare(planWith({}, ["alder", "elm", "fir"]), planWith({}));
  expect([added, dropped].map((sites) => sites.map(({ label }) => label))).toEqual([["Elm", "Fir"], ["Cedar"]]);
});

test("two months are compared by the driving, days and cost of their budgets, not by their objectives", () => {
  function month(tourLength: number, length: number, days: number, cost: number): Plan {
    const plan = planWith({ tourLength });
    const total = { teams: 1, trips: 1, sessions: 1, people: 1, hours: 1, nights: 0, length, days, cost };
    return {
      ...plan,
      result: { ...plan.result, scenario: { calendar: { days: 5 }, teams: { rate: 2 } } },
      source: { ...plan.source, routes: [{ stops: [], length }], workload: { total, bases: [], members: [] } },
    };
  }
  expect(compare(month(80_000, 40_000, 3, 90), month(60_000, 30_000, 4, 100)).sentence).toBe(
    "For 10 km more driving, this plan saves 1 in team-days and costs 10 less.",
  );
});
