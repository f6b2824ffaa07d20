import { useLayoutEffect, useMemo } from "preact/hooks";
import { startRun } from "../api/runs";
import { type DistrictRoute, districtLink, go } from "../app/route";
import type { Moves } from "../calendar/useMoves";
import type { District, Village } from "../districts/district";
import type { Advice } from "../faults/advice";
import { remedyWords } from "../faults/wording";
import { plansOf } from "../plan/plan";
import { useTrials } from "../plan/useTrials";
import { editedPlaces, withStopsIn } from "../scenario/edits";
import { useEditor } from "../scenario/useEditor";
import { hasDays } from "../schedule/days";
import { type Draft, draftOf, unitsOf, weightsOf } from "../settings/draft";
import { withRemedy } from "../settings/remedies";
import { requestOf } from "../settings/request";
import { asGiven, keepingDates, startOf } from "../settings/start";
import { useAction } from "../ui/hooks";
import { useDraft } from "./useDraft";
import type { Shown } from "./useShown";

const TRIAL_SECONDS = 20;
const LONGEST_NAME = 200;

/** The settings for the next run, which begin as those of the run that is shown, and the ways to start it. */
export function usePlanning(
  uploaded: District,
  route: DistrictRoute,
  { run, plan, live }: Shown,
  moves: Moves,
  mayPlan: boolean,
) {
  const used = useMemo(() => run && draftOf(uploaded, run.request), [run?.id]);
  const { draft, setDraft, giveUp, plannedWith } = useDraft(route.districtId, uploaded, used);
  const editor = useEditor(uploaded, draft, setDraft);
  const starting = useAction();
  useLayoutEffect(() => starting.dismiss(), [used]);
  // A run that was refused has no plan, and the next begins where that one did.
  const earlier = useMemo(() => (plan ? asGiven(plan.source) : run?.request.startFrom), [plan, run?.id]);
  const asked = (settings: Draft) => JSON.stringify(requestOf(uploaded, { ...settings, name: "" }));

  /** A plan made by hand opens beside the optimised one, and a scenario beside the plan that it began from. */
  async function start(settings: Draft) {
    const from = moves.start();
    const request = {
      ...requestOf(uploaded, settings),
      ...startOf(settings, from ? asGiven(from.source) : earlier, moves.locks),
    };
    const { id: runId } = await startRun(route.districtId, request);
    plannedWith(settings);
    const first = { runId, number: 1 };
    moves.planned(first, request.locked ?? []);
    const compared = plan !== undefined && editedPlaces(settings.edits).length > 0 && settings.calendar === "none";
    if (settings.task === "hand")
      go(districtLink(route.districtId, { runId, number: weightsOf(settings).length + 1 }, first));
    else go(districtLink(route.districtId, first, compared ? route.shown : undefined));
  }

  /** Puts the change into the form, and plans again with it. */
  function planWith(changed: Draft) {
    setDraft(changed);
    starting.perform(() => start(changed));
  }

  const mendable = mayPlan && !live ? draft : undefined;
  const advice: Advice = {
    units: unitsOf(uploaded, used ?? draft),
    sites: editor.district.sites,
    action(remedies) {
      const mended = remedies.reduce((now, each) => now && withRemedy(uploaded, now, each), mendable);
      return mended && (() => planWith(mended));
    },
  };

  // While a run is followed, the plan that is shown may be one before its last.
  const final = mendable && hasDays(plan) && plansOf(run?.result).some((each) => each === plan?.source);
  const trials = useTrials(
    final ? plan : undefined,
    async (remedy) => {
      const settings = keepingDates(withRemedy(uploaded, used ?? draft, remedy) ?? draft);
      const request = { ...requestOf(uploaded, settings), ...startOf(settings, earlier, run?.request.locked) };
      const name = remedyWords(remedy, advice).slice(0, LONGEST_NAME);
      const timeLimitSeconds = request.timeLimitSeconds ?? TRIAL_SECONDS;
      return (await startRun(route.districtId, { ...request, name, timeLimitSeconds })).id;
    },
    (runId) => {
      giveUp();
      moves.planned({ runId, number: 1 }, run?.request.locked ?? []);
      go(districtLink(route.districtId, { runId, number: 1 }));
    },
  );
  return {
    editor,
    trials,
    advice,
    earlier,
    starting,
    /** Present while the form differs from the run that is shown. */
    restore: used && asked(used) !== asked(draft) ? giveUp : undefined,
    start: () => planWith(draft),
    planAgain: mendable && !starting.busy ? () => planWith(keepingDates(mendable)) : undefined,
    stopIn:
      mendable &&
      ((villages: Village[]) => planWith({ ...mendable, edits: withStopsIn(uploaded, mendable.edits, villages) })),
  };
}
