import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Config, DistrictSummary, Run, User } from "../api/types";

export interface Session {
  config: Config;
  user: User;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("This part of the page needs a session.");
  return session;
}

// The server enforces the roles. The page only leaves out what would be refused.

export function mayAdd({ user }: Session): boolean {
  return user.role !== "viewer";
}

export function mayDelete(session: Session, { owner }: DistrictSummary | Run): boolean {
  return session.user.role === "admin" || (mayAdd(session) && session.user.name === owner);
}

export function mayPlan(session: Session, district: DistrictSummary): boolean {
  return district.example ? mayAdd(session) : mayDelete(session, district);
}

export function mayChangeRun(session: Session, district: DistrictSummary, run: Run): boolean {
  return mayDelete(session, run) || mayDelete(session, district);
}

/** Where there is no sign-in, everything has the same owner and naming it is noise. */
export function ownerOf({ config }: Session, { owner }: DistrictSummary | Run): string | undefined {
  return config.signIn === "none" ? undefined : owner;
}
