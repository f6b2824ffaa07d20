import type { Result, ResultPlan } from "../api/types";
import { type District, populationOf } from "../districts/district";
import { t } from "../language/language";
import {
  averageWalk,
  backupIsPeople,
  drivenIn,
  hasRates,
  peopleServed,
  plansOf,
  stopCount,
  titleOf,
} from "../plan/plan";
import { driveUnits, walkUnits } from "../ui/format";

/** A plan to choose from. */
export interface Option {
  number: number;
  title: string;
  plan: ResultPlan;
}

/** Something that plans can be told apart by, in the units that the page shows. */
export interface Measure {
  title: string;
  unit?: string;
  of(plan: ResultPlan): number;
  moreIsBetter?: boolean;
  /** Whether it stands for one of the objectives. */
  goal?: boolean;
}

export function optionsOf(district: District, result: Result): Option[] {
  return plansOf(result).map((plan, index) => ({
    number: index + 1,
    title: titleOf(district, result, index + 1),
    plan,
  }));
}

export function headingOf({ title, unit }: Measure): string {
  return unit ? `${title} (${unit})` : title;
}

export function measuresOf(district: District, result: Result): Measure[] {
  const { symbol, factor } = walkUnits(district.units);
  const drive = driveUnits(district.units);
  const byLength = !district.units.drive && !hasRates(result);
  const plans = plansOf(result);
  const leavesOut = plans.some(({ objectives }) => objectives.uncoveredPopulation !== undefined);
  const sweeps = plans.some(({ sweep }) => sweep);
  // The average ranks plans as the objective does only while they serve the same people.
  const samePeople = !leavesOut && !sweeps;
  const measures: (Measure | false)[] = [
    sweeps && { title: t("Longest walk"), unit: symbol, of: ({ sweep }) => (sweep?.radius ?? 0) / factor },
    { title: t("Stops"), of: (plan) => stopCount(plan, result) },
    {
      title: t("Driving"),
      unit: district.units.symbol,
      of: (plan) => drivenIn(plan) / district.units.factor,
      goal: byLength,
    },
    !byLength && {
      title: hasRates(result) ? t("Driving at each team's rate") : t("Driving time"),
      unit: drive.symbol,
      of: ({ objectives }) => objectives.tourLength / drive.factor,
      goal: true,
    },
    { title: t("Cost"), of: ({ objectives }) => objectives.buildingCost, goal: true },
    {
      title: t("Backup"),
      unit: backupIsPeople(district) ? district.heads.many : t("importance"),
      of: ({ objectives }) => objectives.backupCoverage,
      moreIsBetter: true,
      goal: true,
    },
    { title: t("Villages with backup"), of: ({ backedUp }) => backedUp.length, moreIsBetter: true },
    { title: t("Share with backup"), unit: "%", of: ({ backedUpPercent }) => backedUpPercent, moreIsBetter: true },
    {
      title: t("All walks"),
      unit: symbol,
      of: ({ objectives }) => objectives.allocationDistance / factor,
      goal: !samePeople,
    },
    { title: t("Average walk"), unit: symbol, of: (plan) => averageWalk(plan) / factor, goal: samePeople },
    !samePeople && {
      title: t("Served"),
      unit: district.heads.many,
      of: peopleServed,
      moreIsBetter: true,
      goal: !leavesOut,
    },
    leavesOut && {
      title: t("Left out"),
      unit: district.heads.many,
      of: ({ objectives }) => objectives.uncoveredPopulation ?? 0,
      goal: true,
    },
    sweeps && {
      title: t("Out of reach"),
      unit: district.heads.many,
      of: ({ sweep }) => populationOf(district, sweep?.unreachable?.map(({ id }) => id) ?? []),
    },
  ];
  return measures.filter((measure) => measure !== false);
}
