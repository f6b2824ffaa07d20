import { useEffect, useState } from "preact/hooks";
import { pause, problemOf } from "../api/http";
import { getRun, isLive, runEvents } from "../api/runs";
import type { Problem, Run } from "../api/types";

const RETRY_MILLISECONDS = 2000;

export interface Followed {
  run?: Run;
  /** Why it is missing, or no longer up to date. */
  problem?: Problem;
}

/** A run, kept up to date until it ends. It outlasts a restart of the server, as the run does. */
export function useRun(id: string | undefined): Followed {
  const [state, setState] = useState<Followed & { id?: string }>({});
  useEffect(() => {
    if (id === undefined) return undefined;
    const abort = new AbortController();
    follow(id, abort.signal, (change) => {
      if (!abort.signal.aborted) setState((before) => ({ ...(before.id === id ? before : {}), ...change, id }));
    }).catch(() => abort.abort());
    return () => abort.abort();
  }, [id]);
  return state.id === id ? state : {};
}

async function follow(id: string, signal: AbortSignal, report: (change: Followed) => void) {
  for (;;) {
    try {
      const run = await getRun(id, signal);
      report({ run, problem: undefined });
      if (!isLive(run) || (await listen(run, signal, (latest) => report({ run: latest })))) return;
    } catch (error) {
      const problem = problemOf(error);
      report(problem.status === 404 ? { problem, run: undefined } : { problem });
      if (problem.status !== undefined && problem.status < 500) return;
    }
    await pause(RETRY_MILLISECONDS, signal);
  }
}

/** Gives whether the run ended, as opposed to the stream breaking off. */
function listen(first: Run, signal: AbortSignal, report: (run: Run) => void): Promise<boolean> {
  signal.throwIfAborted();
  const events = runEvents(first.id);
  let run = first;
  function update(change: Partial<Run>) {
    run = { ...run, ...change };
    report(run);
  }
  return new Promise<boolean>((resolve) => {
    events.addEventListener("progress", ({ data }) => {
      const { status, ...progress } = JSON.parse(data);
      update({ status, progress });
    });
    events.addEventListener("result", ({ data }) => update({ result: JSON.parse(data) }));
    events.addEventListener("end", ({ data }) => {
      update({ ...JSON.parse(data), result: run.result });
      resolve(true);
    });
    events.addEventListener("error", () => resolve(false));
    signal.addEventListener("abort", () => resolve(false));
  }).finally(() => events.close());
}
