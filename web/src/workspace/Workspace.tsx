import "./workspace.css";
import { Undo2 } from "lucide-preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { DistrictSummary, Run } from "../api/types";
import { type DistrictRoute, districtLink, go, type PlanRef, teamLink } from "../app/route";
import { Calendar } from "../calendar/Calendar";
import { useMoves } from "../calendar/useMoves";
import type { District } from "../districts/district";
import { AdviceContext } from "../faults/advice";
import { t } from "../language/language";
import { PlanPanel, type PlanTab } from "../plan/PlanPanel";
import { type Plan, plansOf } from "../plan/plan";
import type { Team } from "../plan/teams";
import { RunList } from "../runs/RunList";
import { RunStatus } from "../runs/RunStatus";
import { type DayChoice, hasDays } from "../schedule/days";
import { mayChangeRun, mayPlan, useSession } from "../session/session";
import { SettingsForm } from "../settings/SettingsForm";
import { Compare } from "../tradeoffs/Compare";
import { TradeOffs } from "../tradeoffs/TradeOffs";
import { useMedia } from "../ui/hooks";
import { Loading, ProblemNotice } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { type Choice, DistrictMap } from "./DistrictMap";
import { DistrictTitle } from "./DistrictTitle";
import { NoPlan } from "./NoPlan";
import { usePlanning } from "./usePlanning";
import { useShown } from "./useShown";

/** The same width as in workspace.css. Below it the plan shares one panel with the settings and the runs. */
const THREE_COLUMNS = "(width >= 1180px)";

type Side = "settings" | "plan" | "runs";

/** One district: its settings and runs, the map, and the plan that the address names. */
export function Workspace({
  summary,
  uploaded,
  route,
}: {
  summary: DistrictSummary;
  uploaded: District;
  route: DistrictRoute;
}) {
  const session = useSession();
  const plans = mayPlan(session, summary);
  const shown = useShown(uploaded, route);
  const { run, plan } = shown;
  const moves = useMoves(route, run, plan);
  const { editor, advice, earlier, starting, restore, start, stopIn, planAgain, trials } = usePlanning(
    uploaded,
    route,
    shown,
    moves,
    plans,
  );
  const runs = {
    ...shown.runs,
    value: shown.runs.value?.filter(({ id }) => !trials.some(({ runId }) => runId === id)),
  };
  const [chosen, setChosen] = useState<Choice>();
  // A trip is known by its position, which means nothing in another plan.
  const [day, setDay] = useState<{ choice?: DayChoice; of?: Plan }>({});
  const chosenDay = day.of === moves.plan ? day.choice : undefined;
  const chooseDay = (choice?: DayChoice) => setDay({ choice, of: moves.plan });
  const [planTab, setPlanTab] = useState<PlanTab>("stops");
  const [wantedSide, setSide] = useState<Side>("settings");
  const wide = useMedia(THREE_COLUMNS);

  useLayoutEffect(() => {
    if (route.shown && !wide) setSide("plan");
    setPlanTab((tab) => (route.against ? "compare" : tab === "compare" ? "stops" : tab));
  }, [route.shown?.runId]);
  useEffect(() => {
    if (wantedSide === "runs") runs.reload();
  }, [wantedSide]);

  const sides: [Side, string][] = [
    ["settings", t("Settings")],
    ["plan", t("Plan")],
    ["runs", runs.value?.length ? t("Runs ({n})", { n: runs.value.length }) : t("Runs")],
  ];
  const offered = sides.filter(([key]) => (key === "settings" ? plans : key === "runs" || !wide));
  const side = (offered.find(([key]) => key === wantedSide) ?? offered[0])?.[0] ?? "runs";

  const show = (plan?: PlanRef, against?: PlanRef) => go(districtLink(summary.id, plan, against), "replace");

  const linkOf = (team: Team) => teamLink(summary.id, route.shown, { kind: team.kind ?? "", member: team.member });

  function afterDeleting({ id }: Run) {
    if (id === route.shown?.runId) show();
    else if (id === route.against?.runId) show(route.shown);
    runs.reload();
  }

  function compareWith(against?: PlanRef) {
    show(route.shown, against);
    setPlanTab("compare");
    if (!wide) setSide("plan");
  }

  const planView = (
    <>
      {shown.problem && (
        <div class="section">
          <ProblemNotice
            title={run ? t("This run may have moved on") : t("This run cannot be opened")}
            problem={shown.problem}
          />
        </div>
      )}
      {!route.shown && <NoPlan districtId={summary.id} latest={runs.value?.[0]} mayPlan={plans} />}
      {route.shown && !run && !shown.problem && <Loading>{t("Loading the plan…")}</Loading>}
      {starting.problem && side !== "settings" && (
        <div class="section">
          <ProblemNotice title={t("These settings cannot be used")} problem={starting.problem} />
        </div>
      )}
      {run && <RunStatus key={run.id} run={run} mayStop={mayChangeRun(session, summary, run)} />}
      {run?.error && moves.undo && !plan && (
        <div class="section">
          <button type="button" class="button" onClick={moves.undo}>
            <Undo2 /> {t("Back to the plan before")}
          </button>
        </div>
      )}
      {run && plan && (
        <PlanPanel
          runId={run.id}
          plan={plan}
          itinerary={shown.itinerary}
          known={summary.warnings ?? []}
          tab={planTab}
          onTab={setPlanTab}
          chosenDay={chosenDay}
          onDay={moves.plan === plan ? chooseDay : (choice) => chooseDay(choice && { day: choice.day })}
          teamLink={linkOf}
          onStopIn={stopIn}
          trials={trials}
          chosen={chosen}
          onShow={setChosen}
        >
          <Compare
            runId={run.id}
            plan={plan}
            runs={runs.value ?? []}
            against={route.against}
            other={shown.other}
            comparison={shown.comparison}
            problem={shown.otherProblem}
            onChange={compareWith}
            onShow={setChosen}
          />
        </PlanPanel>
      )}
    </>
  );

  return (
    <AdviceContext.Provider value={advice}>
      <div class="workspace" data-run={run?.id}>
        <div class="panel side">
          <DistrictTitle summary={summary} district={uploaded} />
          <Tabs label={t("Panels")} tabs={offered} current={side} onChange={setSide} />
          {side === "settings" && (
            <SettingsForm
              editor={editor}
              plan={plan}
              busy={starting.busy}
              earlier={earlier}
              onRestore={restore}
              problem={starting.problem}
              onShow={setChosen}
              onSubmit={start}
            />
          )}
          {side === "runs" && (
            <RunList summary={summary} district={uploaded} runs={runs} currentId={run?.id} onDeleted={afterDeleting} />
          )}
          {side === "plan" && (
            <section class="plan" aria-label={t("The plan")}>
              {planView}
            </section>
          )}
        </div>
        <DistrictMap
          districtId={summary.id}
          editor={editor}
          mayEdit={plans}
          plan={moves.plan}
          itinerary={moves.plan === plan ? shown.itinerary.value : undefined}
          courses={shown.courses}
          overTerrain={shown.overTerrain}
          comparison={planTab === "compare" ? shown.comparison : undefined}
          chosen={chosen}
          chosenDay={chosenDay}
          onDay={chooseDay}
          onChoose={setChosen}
        />
        {wide && (
          <section class="panel plan" aria-label={t("The plan")}>
            {planView}
          </section>
        )}
        {plan && hasDays(plan) && (
          <Calendar
            plan={plan}
            moves={moves}
            chosenDay={chosenDay}
            onDay={chooseDay}
            teamLink={linkOf}
            onPlanAgain={planAgain}
          />
        )}
        {run?.result && plan && plansOf(run.result).length > 1 && (
          <TradeOffs
            key={run.id}
            district={plan.district}
            result={run.result}
            current={plan.number}
            onChoose={(number) => show({ runId: run.id, number }, route.against)}
            onCompare={(number) => compareWith({ runId: run.id, number })}
          />
        )}
      </div>
    </AdviceContext.Provider>
  );
}
