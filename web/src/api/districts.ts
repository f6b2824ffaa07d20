import type { FeatureCollection } from "geojson";
import { fetchJson, send } from "./http";
import type { DistrictGeoJson, DistrictSummary, ProblemFile, Scenario } from "./types";

export type DistrictFile = DistrictGeoJson | ProblemFile;

export function listDistricts(signal: AbortSignal): Promise<DistrictSummary[]> {
  return fetchJson("api/districts", { signal });
}

export function getDistrict(id: string, signal: AbortSignal): Promise<[DistrictSummary, DistrictFile]> {
  return Promise.all([
    fetchJson<DistrictSummary>(`api/districts/${id}/summary`, { signal }),
    fetchJson<DistrictFile>(`api/districts/${id}?terrain=false`, { signal }),
  ]);
}

export async function deleteDistrict(id: string) {
  await send(`api/districts/${id}`, { method: "DELETE" });
}

export function getRoadPieces(
  id: string,
  { depot, roadTolerance }: Scenario,
  bases: string[],
  signal: AbortSignal,
): Promise<FeatureCollection> {
  const query = new URLSearchParams(bases.map((base) => ["base", base]));
  if (depot != null) query.set("depot", depot);
  if (roadTolerance != null) query.set("roadTolerance", String(roadTolerance));
  return fetchJson(`api/districts/${id}/road-pieces?${query}`, { signal });
}
