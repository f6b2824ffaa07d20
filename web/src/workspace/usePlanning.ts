import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { startRun } from "../api/runs";
import { type DistrictRoute, districtLink, go } from "../app/route";
import type { District } from "../districts/district";
import { editedPlaces } from "../scenario/edits";
import { useEditor } from "../scenario/useEditor";
import { type Draft, draftOf, firstDraft, requestOf, weightsOf } from "../settings/draft";
import { useAction } from "../ui/hooks";
import type { Shown } from "./useShown";

/** The settings for the next run, which begin as those of the run that is shown, and the way to start it. */
export function usePlanning(uploaded: District, route: DistrictRoute, { run, plan }: Shown) {
  const [draft, setDraft] = useState(() => firstDraft(uploaded));
  const editor = useEditor(uploaded, draft, setDraft);
  const starting = useAction();

  const used = useMemo(() => run && draftOf(uploaded, run.request), [run?.id]);
  useLayoutEffect(() => {
    if (used) setDraft(used);
    starting.dismiss();
  }, [used]);
  const asked = (settings: Draft) => JSON.stringify(requestOf(uploaded, { ...settings, name: "" }));

  /** A plan made by hand opens beside the optimised one, and a scenario beside the plan that it began from. */
  async function start(settings: Draft) {
    const isScenario = plan !== undefined && editedPlaces(settings.edits).length > 0;
    const startFrom =
      isScenario && settings.fromCurrent ? { routes: plan.source.routes.map(({ stops }) => stops) } : undefined;
    const { id: runId } = await startRun(route.districtId, { ...requestOf(uploaded, settings), startFrom });
    const first = { runId, number: 1 };
    if (settings.task === "hand")
      go(districtLink(route.districtId, { runId, number: weightsOf(settings).length + 1 }, first));
    else go(districtLink(route.districtId, first, isScenario ? route.shown : undefined));
  }

  return {
    editor,
    starting,
    changed: plan !== undefined && used !== undefined && asked(used) !== asked(draft),
    start: (settings = draft) => starting.perform(() => start(settings)),
  };
}
