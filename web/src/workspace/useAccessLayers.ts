import { useMemo, useState } from "preact/hooks";
import { accessPictureUrl, getAccessMap } from "../api/runs";
import type { PlanRef } from "../app/route";
import type { District } from "../districts/district";
import { NOTHING, shiftedNear } from "../map/geometry";
import { useLoad } from "../ui/hooks";

/** These would hide the colours of the walking times. */
const OVER_THE_TIMES = ["catchments", "villages", "sites", "walks"];

export type AccessLayers = ReturnType<typeof useAccessLayers>;

/** The catchments and the walking times of a plan over terrain. Each takes the server a while, so the plan must be final. */
export function useAccessLayers({ longitude }: District, final: PlanRef | undefined) {
  const [shown, setShown] = useState({ catchments: true, times: false });
  const loaded = useLoad(
    async (signal) => final && getAccessMap(final.runId, final.number, signal),
    [final?.runId, final?.number],
  );
  const map = loaded.loading ? undefined : loaded.value;
  const catchments = useMemo(() => (map ? shiftedNear(longitude, map.catchments.features) : NOTHING), [map]);
  const times = final && map && shown.times;
  return {
    shown,
    setShown,
    loaded,
    catchments,
    hiddenLayers: [...(shown.catchments ? [] : ["catchments", "catchment-edges"]), ...(times ? OVER_THE_TIMES : [])],
    legend: times ? map.legend : [],
    picture: times
      ? { url: accessPictureUrl(final.runId, final.number), bounds: map.bounds, beneath: "catchment-edges" }
      : undefined,
  };
}
