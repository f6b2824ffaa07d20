import { isLive } from "../api/runs";
import { RemedyButton } from "../faults/Remedies";
import { remedyWords } from "../faults/wording";
import { t } from "../language/language";
import { useRun } from "../runs/useRun";
import { type Plan, peopleServed } from "./plan";
import type { Trial } from "./useTrials";

/** One change to the teams, with what it has gained so far. */
export function TeamTrial({ plan, trial: { remedy, runId, adopt } }: { plan: Plan; trial: Trial }) {
  const { run, problem } = useRun(runId);
  const change = remedyWords(remedy, plan.district);
  const [tried] = run?.result?.plans ?? [];
  const gain = tried ? Math.round(peopleServed(tried) - peopleServed(plan.source)) : 0;
  if (problem || run?.error) return null;
  if (run && !isLive(run) && gain <= 0) return <p class="hint">{t("Tried with no gain: {change}", { change })}</p>;
  return (
    <div class="remedy">
      <RemedyButton onClick={adopt}>{change}</RemedyButton>
      <p class="hint">
        {gain > 0
          ? t("That serves {who} more.", { who: plan.district.heads.count(gain) })
          : t("Working out what that gains…")}
      </p>
    </div>
  );
}
