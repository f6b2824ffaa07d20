import { BadgeCheck, CalendarDays, Coins, Footprints, Route, ShieldCheck, Users } from "lucide-preact";
import { t } from "../language/language";
import { hasDays, headcount } from "../schedule/days";
import { count, duration, number, percent, walkUnits } from "../ui/format";
import { LongList } from "../ui/LongList";
import { Notice } from "../ui/Notice";
import { averageWalk, backupIsPeople, drivenIn, hasRates, type Plan, peopleServed, placesText } from "./plan";

const MEASURED = {
  straight: t("in straight lines"),
  road: t("along the roads"),
  given: t("by your distance table"),
  terrain: t("over the ground"),
};

/** The four objectives, in a planner's words. */
export function Figures({ plan }: { plan: Plan }) {
  const { objectives, backedUpPercent } = plan.source;
  const { units } = plan.district;
  const { budget } = plan.result.scenario;
  const walk = walkUnits(units);
  const [driving, cost, backup, walking] = [
    {
      Icon: Route,
      title: t("Driving"),
      value: units.distance(drivenIn(plan.source)),
      note:
        units.drive && !hasRates(plan.result)
          ? t("{time} by the fastest way", { time: duration(objectives.tourLength) })
          : MEASURED[plan.result.distance.travel],
    },
    {
      Icon: Coins,
      title: t("Cost"),
      value: number(objectives.buildingCost),
      note:
        budget == null
          ? t("for {places}", { places: placesText(plan) })
          : t("of a budget of {n}", { n: number(budget) }),
    },
    {
      Icon: ShieldCheck,
      title: backupIsPeople(plan.district)
        ? t("{heads} backed up", { heads: plan.district.heads.title })
        : t("Backup value"),
      value: number(objectives.backupCoverage),
      note: `${count(plan.backedUp.size, "{n} village", "{n} villages")} (${percent(backedUpPercent / 100)})`,
    },
    {
      Icon: Footprints,
      title: t("Average walk"),
      value: walk.distance(averageWalk(plan.source)),
      note:
        hasDays(plan) && plan.walks.size > 0
          ? t("{distance} at most", {
              distance: walk.distance([...plan.walks.values()].reduce((most, each) => Math.max(most, each), 0)),
            })
          : t("{amount} in all", {
              amount: units.walk
                ? duration(objectives.allocationDistance)
                : `${number(objectives.allocationDistance / walk.factor)} ${walk.symbol}`,
            }),
    },
  ] as const;
  const total = hasDays(plan) ? plan.source.workload?.total : undefined;
  // A month is judged by its sessions and what they cost. The other goals are under Compare and Villages.
  const figures = total
    ? [
        {
          Icon: CalendarDays,
          title: t("Sessions"),
          value: number(total.sessions),
          note: t("Expect {people}", { people: plan.district.heads.count(headcount(total.people)) }),
        },
        driving,
        total.cost === undefined
          ? {
              Icon: Users,
              title: t("Team-days"),
              value: number(total.days),
              note: count(total.nights, "{n} night out", "{n} nights out"),
            }
          : {
              Icon: Coins,
              title: t("Cost at your prices"),
              value: number(total.cost),
              note: `${count(total.days, "{n} day", "{n} days")}, ${count(total.nights, "{n} night out", "{n} nights out")}`,
            },
        walking,
      ]
    : [driving, cost, backup, walking];
  return (
    <dl class="figures">
      {figures.map(({ Icon, title, value, note }) => (
        <div key={title}>
          <dt class="row hint">
            <Icon />
            {title}
          </dt>
          <dd class="figure">{value}</dd>
          <dd class="hint">{note}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Headline({ plan }: { plan: Plan }) {
  const teams = plan.teams.length > 1 || (plan.teams.length === 1 && plan.bases.size > 0);
  const places = placesText(plan, plan.served.size - plan.stops.size - plan.bases.size);
  const what = teams ? `${count(plan.teams.length, "{n} team", "{n} teams")}, ${places}` : places;
  const who = plan.district.heads.count(peopleServed(plan.source));
  return <h2 class="headline">{plan.allocation.size > 0 ? t("{what} for {who}", { what, who }) : what}</h2>;
}

/** How much is known about whether a better plan exists. */
export function Quality({ plan }: { plan: Plan }) {
  const { status, gap, weights, solver, brokenRules = [] } = plan.source;
  if (solver === "hand") return <HandQuality brokenRules={brokenRules} />;
  if (status === "optimal") {
    return (
      <p class="hint">
        <span class="badge good">
          <BadgeCheck />
          {weights ? t("Proven best") : t("Proven unbeaten")}
        </span>{" "}
        {weights ? t("No plan fits these priorities better.") : t("Any gain on one goal costs something on another.")}
      </p>
    );
  }
  return (
    <p class="hint">
      <span class="badge">{gap ? t("Gap: {n}", { n: percent(gap) }) : t("Best found")}</span>{" "}
      {gap ? t("No plan can beat its score by more than that.") : t("It meets every rule; a better plan may exist.")}
    </p>
  );
}

function HandQuality({ brokenRules }: { brokenRules: string[] }) {
  if (brokenRules.length === 0) {
    return (
      <p class="hint">
        <span class="badge">{t("Made by hand")}</span> {t("It meets every rule.")}
      </p>
    );
  }
  return (
    <Notice tone="caution">
      <strong>{t("Your plan breaks the rules, so its figures may look better than they are")}</strong>
      <LongList class="bullets" items={brokenRules} step={4} row={(rule) => rule} />
    </Notice>
  );
}
