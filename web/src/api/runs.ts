import { language } from "../language/language";
import { fetchJson, send, withJson } from "./http";
import type { AccessMap, Itinerary, ItineraryRoute, Move, MoveTrial, Run, RunRequest } from "./types";

export function startRun(districtId: string, request: RunRequest): Promise<Run> {
  return fetchJson(`api/districts/${districtId}/runs`, withJson("POST", { whatIf: true, ...request }));
}

export function listRuns(districtId: string, signal?: AbortSignal): Promise<Run[]> {
  return fetchJson(`api/districts/${districtId}/runs`, { signal });
}

export function getRun(id: string, signal: AbortSignal): Promise<Run> {
  return fetchJson(`api/runs/${id}`, { signal });
}

export function runEvents(id: string): EventSource {
  return new EventSource(`api/runs/${id}/events`);
}

export async function stopRun(id: string) {
  await send(`api/runs/${id}/stop`, { method: "POST" });
}

export async function renameRun(id: string, name: string) {
  await send(`api/runs/${id}`, withJson("PATCH", { name }));
}

export async function deleteRun(id: string) {
  await send(`api/runs/${id}`, { method: "DELETE", keepalive: true });
}

export async function getItinerary(id: string, plan: number, signal: AbortSignal): Promise<ItineraryRoute[]> {
  return (await fetchJson<Itinerary>(`api/runs/${id}/itinerary?plan=${plan}`, { signal })).routes;
}

export function getAccessMap(id: string, plan: number, signal: AbortSignal): Promise<AccessMap> {
  return fetchJson(`api/runs/${id}/access-map?plan=${plan}`, { signal });
}

export function accessPictureUrl(id: string, plan: number): string {
  return new URL(`api/runs/${id}/access-map.png?plan=${plan}`, location.href).href;
}

export function tryMoves(id: string, plan: number, moves: Move[], signal: AbortSignal): Promise<MoveTrial> {
  return fetchJson(`api/runs/${id}/moves?plan=${plan}`, { ...withJson("POST", { moves }), signal });
}

/** With no plan among the options, the file holds them all. */
export function exportPath(id: string, options: Record<string, string | number | undefined>): string {
  const given = Object.entries({ ...options, lang: language }).filter(([, value]) => value !== undefined);
  return `api/runs/${id}/export?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}`;
}

export function layersUrl(): string {
  return new URL("ogc", location.href).href;
}

export function isLive({ status }: Run): boolean {
  return status === "queued" || status === "running";
}
