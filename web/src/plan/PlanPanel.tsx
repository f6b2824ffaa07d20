import "./plan.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ItineraryRoute, Warning } from "../api/types";
import { type PlaceRef, type Village, withName } from "../districts/district";
import { t } from "../language/language";
import { Budget, TeamsNeeded } from "../schedule/Budget";
import { DayList } from "../schedule/DayList";
import { type DayChoice, hasDays } from "../schedule/days";
import type { Loaded } from "../ui/hooks";
import { ProblemNotice, Warnings } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { About } from "./About";
import { Downloads, PrintButton } from "./Downloads";
import { Figures, Headline, Quality } from "./Figures";
import { type Plan, plansOf, WET_SEASON_LOSS } from "./plan";
import { StopList } from "./StopList";
import type { Team } from "./teams";
import { UnservedNotice, WetSeasonNotice } from "./Unserved";
import type { Trial } from "./useTrials";
import { Villages } from "./Villages";
import { Within } from "./Within";

const ROOM_PIXELS = 360;

export type PlanTab = "stops" | "budget" | "villages" | "compare" | "downloads" | "about";

interface Props {
  runId: string;
  plan: Plan;
  itinerary: Loaded<ItineraryRoute[] | undefined>;
  /** The district's own warnings, which a result repeats and the page shows once. */
  known: Warning[];
  tab: PlanTab;
  onTab: (tab: PlanTab) => void;
  chosen?: PlaceRef;
  onShow: (place: PlaceRef) => void;
  chosenDay?: DayChoice;
  onDay: (choice: DayChoice | undefined) => void;
  teamLink: (team: Team) => string;
  /** Plans again with a possible stop in each; absent where the user may not plan, or not now. */
  onStopIn?: (villages: Village[]) => void;
  trials: Trial[];
  /** What the Compare tab shows. */
  children: ComponentChildren;
}

export function PlanPanel(props: Props) {
  const { runId, plan, itinerary, known, onTab, chosen, onShow, children } = props;
  const { workload } = plan.source;
  const tab = props.tab === "budget" && !workload ? "stops" : props.tab;
  const tabs: [PlanTab, string][] = [
    ["stops", hasDays(plan) ? t("Days") : t("Stops")],
    ["budget", t("Budget")],
    ["villages", t("Villages")],
    ["compare", t("Compare")],
    ["downloads", t("Download")],
    ["about", t("Details")],
  ];
  const planCount = plansOf(plan.result).length;
  const warnings = plan.result.warnings.filter(
    ({ code, message }) =>
      code !== WET_SEASON_LOSS && !known.some((other) => other.code === code && other.message === message),
  );
  const parts = useRef<HTMLDivElement>(null);
  const [asked, setAsked] = useState(0);
  // On a low screen the figures fill the panel, and a part that is asked for would open out of sight.
  useEffect(() => {
    const top = parts.current?.getBoundingClientRect().top ?? 0;
    const panel = parts.current?.closest(".panel")?.getBoundingClientRect();
    const hidden = panel && (top < Math.max(0, panel.top) || Math.min(panel.bottom, innerHeight) - top < ROOM_PIXELS);
    if (hidden && (asked > 0 || tab !== "stops")) parts.current?.scrollIntoView({ block: "start" });
  }, [tab, asked]);
  return (
    <>
      <div class="section summary">
        <div class="stack tight">
          {planCount > 1 && <p class="plan-title">{plan.title}</p>}
          <Headline plan={plan} />
          <Quality plan={plan} />
        </div>
        {plan.district.onEarth && <PrintButton runId={runId} plan={plan} />}
        <Figures plan={plan} />
        <Within plan={plan} />
        <TeamsNeeded plan={plan} />
        <UnservedNotice plan={plan} trials={props.trials} onStopIn={props.onStopIn} />
        <WetSeasonNotice plan={plan} onList={() => onTab("villages")} />
        <Warnings warnings={warnings} about={t("this plan")} named={(id) => withName(plan.district, id)} />
        {itinerary.problem && (
          <ProblemNotice
            title={t("The clock times and the course of the route are missing")}
            problem={itinerary.problem}
          >
            <button type="button" class="link" onClick={itinerary.reload}>
              {t("Try again")}
            </button>
          </ProblemNotice>
        )}
      </div>
      <Tabs
        label={t("Parts of the plan")}
        tabs={tabs.filter(([key]) => key !== "budget" || workload)}
        current={tab}
        onChange={(key) => {
          onTab(key);
          setAsked(asked + 1);
        }}
      />
      <div ref={parts} class="plan-parts">
        {tab === "stops" && hasDays(plan) && (
          <DayList
            plan={plan}
            teamLink={props.teamLink}
            chosenDay={props.chosenDay}
            onDay={props.onDay}
            onShow={onShow}
          />
        )}
        {tab === "budget" && <Budget plan={plan} />}
        {tab === "stops" && !hasDays(plan) && (
          <StopList runId={runId} plan={plan} itinerary={itinerary.value} chosen={chosen} onShow={onShow} />
        )}
        {tab === "villages" && <Villages plan={plan} onShow={onShow} />}
        {tab === "compare" && children}
        {tab === "downloads" && <Downloads runId={runId} plan={plan} planCount={planCount} />}
        {tab === "about" && <About plan={plan} />}
      </div>
    </>
  );
}
