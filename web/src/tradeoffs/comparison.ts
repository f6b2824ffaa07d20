import type { SessionChange } from "../api/types";
import { changesBetween } from "../calendar/sessions";
import type { Site } from "../districts/district";
import { t } from "../language/language";
import { averageWalk, backupIsPeople, drivenIn, hasRates, type Plan, peopleServed } from "../plan/plan";
import { hasDays } from "../schedule/days";
import { driveUnits, listed, number, walkUnits } from "../ui/format";

/** One figure of both plans. */
export interface Change {
  title: string;
  own: string;
  other: string;
  /** With its sign; absent where there is no difference. */
  difference?: string;
  better: boolean;
}

/** How a plan differs from another. */
export interface Comparison {
  sentence: string;
  changes: Change[];
  /** The stops that only this plan has. */
  added: Site[];
  dropped: Site[];
  /** Where both plans have days. */
  sessions?: SessionChange[];
}

interface Figure {
  title: string;
  of(plan: Plan): number;
  format(value: number): string;
  moreIsBetter?: boolean;
  /** Follows "this plan". */
  gain(amount: string, heads: string): string;
  /** Follows "for". */
  price(amount: string, heads: string): string;
}

/** Sums in another order differ in their last digits. */
const ROUNDING = 1e-9;

export function compare(plan: Plan, other: Plan): Comparison {
  const gains: string[] = [];
  const prices: string[] = [];
  const changes = figuresOf(plan, other).map(({ title, of, format, moreIsBetter = false, gain, price }): Change => {
    const [own, theirs] = [of(plan), of(other)];
    const shown = { title, own: format(own), other: format(theirs) };
    if (Math.abs(own - theirs) <= ROUNDING * Math.max(own, theirs)) return { ...shown, better: false };
    const amount = format(Math.abs(own - theirs));
    const better = own > theirs === moreIsBetter;
    const heads = plan.district.heads.count(Math.abs(own - theirs));
    if (better) gains.push(gain(amount, heads));
    else prices.push(price(amount, heads));
    return { ...shown, better, difference: `${own > theirs ? "+" : "−"}${amount}` };
  });
  return {
    sentence: sentenceOf(gains, prices),
    changes,
    added: onlyIn(plan, other),
    dropped: onlyIn(other, plan),
    sessions: hasDays(plan) && hasDays(other) ? changesBetween(other.source.routes, plan.source.routes) : undefined,
  };
}

function figuresOf(plan: Plan, other: Plan): Figure[] {
  const { district } = plan;
  const { heads } = district;
  const byPeople = backupIsPeople(district);
  const totals = [plan, other].map((each) => (hasDays(each) ? each.source.workload?.total : undefined));
  const months = totals.every(Boolean);
  const priced = totals.every((total) => total?.cost !== undefined);
  const timed = [plan, other].every(({ district, result }) => district.units.drive && !hasRates(result));
  const figures: (Figure | false)[] = [
    months && {
      title: t("Team-days"),
      of: ({ source }) => source.workload?.total.days ?? 0,
      format: number,
      gain: (amount) => t("saves {amount} in team-days", { amount }),
      price: (amount) => t("{amount} more in team-days", { amount }),
    },
    {
      title: timed ? t("Driving time") : t("Driving"),
      of: ({ source }) => (timed ? source.objectives.tourLength : drivenIn(source)),
      format: (timed ? driveUnits(district.units) : district.units).distance,
      gain: (amount) => t("saves {amount} of driving", { amount }),
      price: (amount) => t("{amount} more driving", { amount }),
    },
    // A month's cost is the one in its budget.
    (!months || priced) && {
      title: months ? t("Cost at your prices") : t("Cost"),
      of: ({ source }) => (months ? (source.workload?.total.cost ?? 0) : source.objectives.buildingCost),
      format: number,
      gain: (amount) => t("costs {amount} less", { amount }),
      price: (amount) => t("{amount} more in cost", { amount }),
    },
    {
      title: t("Backup"),
      of: ({ source }) => source.objectives.backupCoverage,
      format: number,
      moreIsBetter: true,
      gain: (amount, heads) =>
        byPeople ? t("gives {heads} more a backup", { heads }) : t("backs up {amount} more in importance", { amount }),
      price: (amount, heads) =>
        byPeople ? t("{heads} fewer with a backup", { heads }) : t("{amount} less importance backed up", { amount }),
    },
    // Minutes cannot be taken from kilometres.
    walkUnits(district.units).symbol === walkUnits(other.district.units).symbol && {
      title: t("Average walk"),
      of: ({ source }) => averageWalk(source),
      format: walkUnits(district.units).distance,
      gain: (amount) => t("shortens the average walk by {amount}", { amount }),
      price: (amount) => t("an average walk {amount} longer", { amount }),
    },
    {
      title: t("{heads} served", { heads: heads.title }),
      of: ({ source }) => peopleServed(source),
      format: number,
      moreIsBetter: true,
      gain: (_, heads) => t("serves {heads} more", { heads }),
      price: (_, heads) => t("{heads} fewer served", { heads }),
    },
  ];
  return figures.filter((figure) => figure !== false);
}

function sentenceOf(gains: string[], prices: string[]): string {
  if (gains.length === 0 && prices.length === 0) return t("The two plans do equally well on every goal.");
  if (gains.length === 0) return t("This plan means {prices}, and is better on no goal.", { prices: listed(prices) });
  if (prices.length === 0) return t("This plan {gains}. It is worse on no goal.", { gains: listed(gains) });
  return t("For {prices}, this plan {gains}.", { prices: listed(prices), gains: listed(gains) });
}

function onlyIn(plan: Plan, other: Plan): Site[] {
  return [...plan.stops.keys()].filter((id) => !other.stops.has(id)).flatMap((id) => plan.district.sites.get(id) ?? []);
}
