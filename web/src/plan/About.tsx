import { siteLabel } from "../districts/district";
import { editedPlaces } from "../scenario/edits";
import { type Fact, Facts } from "../ui/Facts";
import { duration, number, percent, precise } from "../ui/format";
import { objectivesOf, sharesOf } from "./objectives";
import type { Plan } from "./plan";

const MEASURED = { straight: "In straight lines", road: "Along the roads", given: "From a table" };
const FINDERS: Record<string, string> = { exact: "The exact method", heuristic: "The quick search", hand: "You" };

/** The settings that a plan was made with, and how it was found. */
export function About({ plan: { result, source, district } }: { plan: Plan }) {
  const { scenario } = result;
  const { radius, backupRadius = radius, depot, teams, objective } = scenario;
  const { distance } = district.units;
  const shown = (value: number | null | undefined, format = number) => (value == null ? undefined : format(value));
  const summed = objective?.method === "weighted-sum";
  const shares = sharesOf(source.weights ?? {});
  const priorities = objectivesOf((scenario.minCoverage ?? 1) < 1).map(
    ({ key, wish }, index): Fact => [
      `Priority: ${wish.toLowerCase()}`,
      summed ? precise(source.weights?.[key] ?? 0) : percent(shares[index] ?? 0),
    ],
  );
  const criterion = summed
    ? "Weighted sum"
    : `Global criterion, p = ${objective?.p === "inf" ? "∞" : (objective?.p ?? 1)}`;
  return (
    <div class="list-note plan-list">
      <Facts
        facts={[
          ["Longest walk", shown(radius, distance) ?? "No limit"],
          ["Walk to a backup", shown(backupRadius, distance) ?? "No limit"],
          ["Start", depot == null ? "Any stop" : siteLabel(district, depot)],
          ["Fewest stops", shown(scenario.minStops)],
          ["Most stops", shown(scenario.maxStops)],
          ["Most people a stop", shown(scenario.capacity)],
          ["Serve at least", shown(scenario.minCoverage, percent)],
          ["Budget", shown(scenario.budget)],
          ["Most teams", teams ? (shown(teams.count) ?? "No limit") : undefined],
          ["Stops a team", shown(teams?.maxStops)],
          ["Drive a team", shown(teams?.maxLength, distance)],
          ["Hours a team", shown(teams?.maxHours)],
          ["Populations vary by", shown(scenario.populationSpread, percent)],
          ["Certainty wanted", shown(scenario.serviceLevel, percent)],
          ["Places changed", shown(editedPlaces(scenario.edits ?? {}).length || undefined)],
          ["Driving is measured", MEASURED[result.distance.travel]],
          ["Walking is measured", MEASURED[result.distance.access]],
          ...(source.weights ? [...priorities, ["Weighed by", criterion] satisfies Fact] : []),
          ["Found by", FINDERS[source.solver] ?? source.solver],
          ["Time taken", result.seconds < 60 ? `${number(result.seconds)} s` : duration(result.seconds / 60)],
          ["Score (lower is better)", shown(source.score, precise)],
          ["No plan scores below", shown(source.bound, precise)],
        ]}
      />
    </div>
  );
}
