import type { FeatureCollection } from "geojson";
import { getRoadPieces } from "../api/districts";
import { pause } from "../api/http";
import { NOTHING, point, positionsOf, shiftedNear } from "../map/geometry";
import type { Editor } from "../scenario/useEditor";
import { numberIn } from "../settings/draft";
import { EVERY_FACILITY } from "../settings/kinds";
import { type Loaded, useLoad } from "../ui/hooks";

const SETTLE_MILLISECONDS = 400;
/** They go into an address, which has a limit on its length. */
const MOST_BASES = 100;

/** The roads that cannot be driven to from the start or a base, under the settings as they stand in the form. */
export function useCutOffRoads(districtId: string, { uploaded, draft }: Editor): Loaded<FeatureCollection> {
  const typed = numberIn(draft, "roadTolerance");
  const roadTolerance = typed >= 0 ? typed : undefined;
  const depot = draft.depot !== undefined && uploaded.sites.has(draft.depot) ? draft.depot : undefined;
  const named = draft.teams.map((kind) => kind["teams.base"] ?? "");
  const known = (id: string) => uploaded.sites.has(id) || id === EVERY_FACILITY;
  const bases = [...new Set(named.filter(known))].slice(0, MOST_BASES);
  return useLoad(
    async (signal) => {
      if (uploaded.roads.features.length === 0) return NOTHING;
      await pause(SETTLE_MILLISECONDS, signal);
      const { features } = await getRoadPieces(districtId, { depot, roadTolerance }, bases, signal);
      const pieces = features.filter(({ properties }) => !properties?.connected);
      // A piece is often a few metres long, and would be invisible without a mark.
      const marks = pieces.flatMap((piece) => positionsOf([piece]).slice(0, 1)).map((at) => point(at));
      return shiftedNear(uploaded.longitude, [...pieces, ...marks]);
    },
    [depot, roadTolerance, bases.join()],
  );
}
