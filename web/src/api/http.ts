import { t } from "../language/language";
import { nextTask } from "../ui/tasks";
import type { Problem } from "./types";

/** Sent on the window when the server no longer knows the user. */
export const SIGNED_OUT = "covertour-signed-out";

export class ApiError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof ApiError) return error.problem;
  return { detail: error instanceof Error ? error.message : String(error) };
}

/** Paths are relative to the page, which a host may serve anywhere. */
export async function send(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(path, init).catch(() => {
    throw unreachable();
  });
  if (response.ok) return response;
  throw refusalOf(response.status, await response.text().catch(() => ""));
}

export function unreachable(): ApiError {
  return new ApiError({ detail: t("The server cannot be reached. Check that it is running, then try again.") });
}

export function refusalOf(status: number, body: string): ApiError {
  if (status === 401) dispatchEvent(new Event(SIGNED_OUT));
  const detail = t("The server answered with status {status}.", { status });
  try {
    return new ApiError({ detail, ...JSON.parse(body), status });
  } catch {
    // A proxy's own page.
    return new ApiError({ detail, status });
  }
}

export async function fetchJson<T>(path: string, init?: RequestInit): Promise<T> {
  const json = await (await send(path, init)).json();
  // Parsing a large answer is enough for one task.
  await nextTask();
  return json;
}

export function withJson(method: "POST" | "PATCH", body: object): RequestInit {
  return { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
}

/** Fetched rather than linked, so that a refusal is shown on the page and not saved as the file. */
export async function download(path: string) {
  const response = await send(path);
  const href = URL.createObjectURL(await response.blob());
  const name = fileNameOf(response.headers.get("Content-Disposition") ?? "");
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function fileNameOf(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/i.exec(disposition)?.[1] ?? "plan");
}

export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(() => (signal.aborted ? reject(signal.reason) : resolve()), milliseconds);
  });
}
