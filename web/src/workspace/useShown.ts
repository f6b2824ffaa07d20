import { useMemo } from "preact/hooks";
import { getItinerary, isLive, listRuns } from "../api/runs";
import type { DistrictRoute } from "../app/route";
import type { District } from "../districts/district";
import { usePlan } from "../plan/usePlan";
import { useRun } from "../runs/useRun";
import { hasDays } from "../schedule/days";
import { compare } from "../tradeoffs/comparison";
import { useLoad } from "../ui/hooks";
import { coursesOf } from "./sources";

export type Shown = ReturnType<typeof useShown>;

/** Everything that the address names: the run, its plan, and the plan that it is compared with. */
export function useShown(uploaded: District, { districtId, shown, against }: DistrictRoute) {
  const { run, problem } = useRun(shown?.runId);
  const live = run !== undefined && isLive(run);
  const runs = useLoad((signal) => listRuns(districtId, signal), [run?.id, run?.status]);
  const plan = usePlan(uploaded, run, shown?.number);

  // It takes the server a while on a road network, so a plan that may still change does without.
  // A calendar has its own days, and needs only the course of its trips along the roads.
  const wanted = uploaded.onEarth && (!hasDays(plan) || plan?.result.distance.travel === "road");
  const timed = run && plan && !live && wanted ? { runId: run.id, number: plan.number } : undefined;
  const itinerary = useLoad(
    async (signal) => timed && getItinerary(timed.runId, timed.number, signal),
    [timed?.runId, timed?.number],
  );

  const times = itinerary.loading ? undefined : itinerary.value;
  const courses = useMemo(() => coursesOf(plan, times), [plan, times]);

  const sameRun = against?.runId === shown?.runId;
  const elsewhere = useRun(sameRun ? undefined : against?.runId);
  const other = usePlan(uploaded, against && (sameRun ? run : elsewhere.run), against?.number);
  const comparison = useMemo(
    () => (plan && other && plan.source !== other.source ? compare(plan, other) : undefined),
    [plan, other],
  );

  return {
    run,
    problem,
    live,
    runs,
    plan,
    itinerary: { ...itinerary, value: times },
    courses,
    overTerrain:
      run && !live && plan?.result.distance.access === "terrain" ? { runId: run.id, number: plan.number } : undefined,
    other,
    otherProblem: elsewhere.problem,
    comparison,
  };
}
