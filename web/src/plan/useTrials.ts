import { useEffect, useState } from "preact/hooks";
import { deleteRun } from "../api/runs";
import type { Remedy } from "../api/types";
import type { Plan } from "./plan";
import { teamRemedies } from "./reach";

/** A change to the teams, and the run that plans with it. */
export interface Trial {
  remedy: Remedy;
  runId: string;
  /** Keeps that run, and shows it. */
  adopt(): void;
}

/**
 * Only a search can say what another team gains, so each change is planned with while the plan is read. A run that is
 * not adopted is deleted as soon as the plan is left, which also frees the server for the next.
 *
 * @param start gives the run's id
 */
export function useTrials(
  plan: Plan | undefined,
  start: (remedy: Remedy) => Promise<string>,
  show: (runId: string) => void,
): Trial[] {
  const [started, setStarted] = useState<{ of?: Plan; runs: Omit<Trial, "adopt">[]; unwanted?: Set<string> }>({
    runs: [],
  });
  useEffect(() => {
    if (!plan) return undefined;
    const unwanted = new Set<string>();
    let left = false;
    function leave() {
      left = true;
      for (const id of unwanted) deleteRun(id).catch(() => {});
      unwanted.clear();
    }
    // A full queue costs the offer alone: the form can make the same change.
    Promise.allSettled(
      teamRemedies(plan).map(async (remedy) => {
        const runId = await start(remedy);
        unwanted.add(runId);
        if (left) leave();
        return { remedy, runId };
      }),
    ).then((all) => {
      if (!left) setStarted({ of: plan, unwanted, runs: all.flatMap((each) => ("value" in each ? [each.value] : [])) });
    });
    addEventListener("pagehide", leave);
    return () => {
      removeEventListener("pagehide", leave);
      leave();
    };
  }, [plan]);
  return (plan && started.of === plan ? started.runs : []).map((trial) => ({
    ...trial,
    adopt() {
      started.unwanted?.delete(trial.runId);
      show(trial.runId);
    },
  }));
}
