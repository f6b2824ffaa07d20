import { ApiError, fetchJson, send, withJson } from "./http";
import type { Config, User } from "./types";

export function getConfig(signal: AbortSignal): Promise<Config> {
  return fetchJson("api/config", { signal });
}

/** Null if nobody is signed in. */
export function getUser(signal: AbortSignal): Promise<User | null> {
  return fetchJson<User>("api/me", { signal }).catch((error) => {
    if (error instanceof ApiError && error.problem.status === 401) return null;
    throw error;
  });
}

export async function signInWithToken(token: string) {
  await send("api/session", withJson("POST", { token }));
}

/** Leads to the provider, and then back to the view that is open now. */
export function providerLink(): string {
  return `api/session/oidc?return=${encodeURIComponent(location.hash.slice(1))}`;
}

export async function signOut() {
  await send("api/session", { method: "DELETE" });
}
