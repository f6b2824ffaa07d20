import type { Scenario } from "../api/types";
import { type District, siteLabel } from "../districts/district";
import { t } from "../language/language";
import { editedPlaces } from "../scenario/edits";
import { pathOf, type Setting, valueAt } from "../settings/declared";
import { OWN_SETTINGS, settingIn, TEAM_SETTINGS } from "../settings/draft";
import { EVERY_FACILITY, standingFacilities } from "../settings/kinds";
import { wordsOf } from "../settings/values";
import { type Fact, Facts } from "../ui/Facts";
import { count, duration, number, percent, precise } from "../ui/format";
import { objectivesOf, sharesOf } from "./objectives";
import type { Plan } from "./plan";

const MOST_KINDS = 20;
const MEASURED = {
  straight: t("In straight lines"),
  road: t("Along the roads"),
  given: t("From a table"),
  terrain: t("Over the ground"),
};
const FINDERS: Record<string, string> = {
  exact: t("The exact method"),
  heuristic: t("The quick search"),
  hand: t("You"),
};

/** The settings that a plan was made with, and how it was found. */
export function About({ plan: { result, source, district } }: { plan: Plan }) {
  const { scenario } = result;
  const { objective } = scenario;
  const shown = (value: number | null | undefined, format = number) => (value == null ? undefined : format(value));
  const summed = objective?.method === "weighted-sum";
  const shares = sharesOf(source.weights ?? {});
  const priorities = objectivesOf((scenario.minCoverage ?? 1) < 1).map(
    ({ key, wish }, index): Fact => [
      t("Priority: {name}", { name: wish.toLowerCase() }),
      summed ? precise(source.weights?.[key] ?? 0) : percent(shares[index] ?? 0),
    ],
  );
  const criterion = summed
    ? t("Weighted sum")
    : t("Global criterion, p = {n}", { n: objective?.p === "inf" ? "∞" : (objective?.p ?? 1) });
  return (
    <div class="list-note plan-list">
      <Facts
        facts={[
          ...(scenario.radius === undefined ? [[t("Longest walk"), t("No limit")] satisfies Fact] : []),
          ...settingFacts(district, scenario),
          [t("Places changed"), shown(editedPlaces(scenario.edits ?? {}).length || undefined)],
          [t("Driving is measured"), MEASURED[result.distance.travel]],
          [t("Walking is measured"), MEASURED[result.distance.access]],
          ...(source.weights ? [...priorities, [t("Weighed by"), criterion] satisfies Fact] : []),
          [t("Found by"), FINDERS[source.solver] ?? source.solver],
          [t("Time taken"), result.seconds < 60 ? `${number(result.seconds)} s` : duration(result.seconds / 60)],
          [t("Score (lower is better)"), shown(source.score, precise)],
          [t("No plan scores below"), shown(source.bound, precise)],
        ]}
      />
    </div>
  );
}

/** Each declared setting that is set. */
function settingFacts(district: District, scenario: Scenario): Fact[] {
  function words(setting: Setting, value: unknown) {
    if (value === undefined) return undefined;
    if (value === EVERY_FACILITY && !district.sites.has(EVERY_FACILITY))
      return t("Each standing facility ({n})", { n: number(standingFacilities(district).length) });
    return setting.unit === "site" ? siteLabel(district, String(value)) : wordsOf(setting, value, district.units);
  }
  const kinds = [scenario.teams ?? []].flat();
  // A state has hundreds of kinds, which the form lists.
  if (kinds.length > MOST_KINDS)
    return [
      ...settingFacts(district, { ...scenario, teams: undefined }),
      [t("Teams"), count(kinds.length, "{n} kind", "{n} kinds")],
    ];
  return [
    ...OWN_SETTINGS.map((setting): Fact => [setting.label, words(setting, settingIn(scenario, setting.key))]),
    [t("Start"), scenario.depot !== undefined && siteLabel(district, scenario.depot)],
    ...kinds.map((kind, index): Fact => {
      const lines = TEAM_SETTINGS.flatMap((setting) => {
        const value = words(setting, valueAt(kind, pathOf(setting.key)[1]));
        return value === undefined ? [] : [t("{title}: {value}", { title: setting.label, value })];
      });
      return [
        kinds.length > 1 ? t("Kind {n}", { n: index + 1 }) : t("The teams"),
        <span key={index} class="lines">
          {lines.join("\n")}
        </span>,
      ];
    }),
  ];
}
