import { useContext, useMemo } from "preact/hooks";
import type { Hindrance } from "../api/types";
import {
  type PlaceRef,
  populationOf,
  siteLabel,
  type Village,
  villageLabel,
  villagesText,
} from "../districts/district";
import { AdviceContext } from "../faults/advice";
import { RemedyButton } from "../faults/Remedies";
import { t } from "../language/language";

import { count, number, PEOPLE, people, precise, walkUnits } from "../ui/format";
import { LongList } from "../ui/LongList";
import { Notice } from "../ui/Notice";
import type { Plan } from "./plan";
import { longerWalks, villagesToStopIn } from "./reach";
import { TeamTrial } from "./TeamTrial";
import type { Trial } from "./useTrials";

const HINDRANCES: Record<Hindrance, string> = {
  "crowded-out": t("The days, the room or the money went to others"),
  "needs-night-out": t("Needs more nights out than any team may spend"),
  "too-many-people": t("More people than any one trip can serve"),
  "out-of-range": t("Beyond every team's distance, hours or days in a row"),
  "no-days": t("No working days suit its stop's weekdays and visits"),
};

export function whyLeftOut({ source: { leftOutWhy = {} } }: Plan, villageId: string): string | undefined {
  const code = Object.hasOwn(leftOutWhy, villageId) ? leftOutWhy[villageId] : undefined;
  return code && HINDRANCES[code];
}

interface Props {
  plan: Plan;
  onStopIn?: (villages: Village[]) => void;
  trials: Trial[];
}

export function UnservedNotice({ plan, onStopIn, trials }: Props) {
  const { action } = useContext(AdviceContext);
  const { leftOut, outOfReach, district } = plan;
  const [walks, villages] = useMemo(() => [longerWalks(plan), villagesToStopIn(plan)] as const, [plan]);
  if (leftOut.size + outOfReach.size === 0) return null;
  const gain = (ids: string[]) => villagesText(district, ids);
  const { factor, symbol } = walkUnits(district.units);
  return (
    <Notice tone="caution">
      {leftOut.size > 0 && (
        <strong>
          {count(leftOut.size, "{who} is left out", "{who} are left out", {
            who: villagesText(district, [...leftOut]),
          })}
        </strong>
      )}
      {trials.map((trial) => (
        <TeamTrial key={trial.runId} plan={plan} trial={trial} />
      ))}
      {outOfReach.size > 0 && (
        <strong>
          {count(outOfReach.size, "{who} is out of reach", "{who} are out of reach", {
            who: villagesText(district, [...outOfReach.keys()]),
          })}
        </strong>
      )}
      {walks.map(({ radius, gained }) => {
        const widen = action?.([{ key: "radius", change: "raise", value: String(radius), least: false }]);
        const walk = `${precise(radius / factor)} ${symbol}`;
        return (
          <div key={radius} class="remedy">
            {widen && <RemedyButton onClick={widen}>{t("Allow a walk of {walk}", { walk })}</RemedyButton>}
            <p class="hint">
              {widen
                ? t("That brings {who} in reach.", { who: gain(gained) })
                : t("A walk of {walk} brings {who} in reach.", { walk, who: gain(gained) })}
            </p>
          </div>
        );
      })}
      {onStopIn && villages.length > 0 && (
        <div class="remedy">
          <RemedyButton onClick={() => onStopIn(villages)}>
            {t("Add a possible stop in {where}", {
              where: villages.length === 1 ? villages[0]?.label : count(villages.length, "{n} village", "{n} villages"),
            })}
          </RemedyButton>
          <p class="hint">
            {t("That brings {who} in reach.", { who: gain(villages.map(({ id }) => id)) })}{" "}
            {plan.result.distance.travel === "road" && t("A team must be able to drive there.")}
          </p>
        </div>
      )}
    </Notice>
  );
}

export function WetSeasonNotice({ plan: { wetLoss, district, result }, onList }: { plan: Plan; onList: () => void }) {
  if (result.scenario.season !== "wet") return null;
  if (wetLoss.length === 0) return <Notice tone="info">{t("Nobody loses access in the wet season.")}</Notice>;
  return (
    <Notice tone="caution">
      <strong>
        {count(wetLoss.length, "{who} loses access in the wet season", "{who} lose access in the wet season", {
          who: villagesText(district, wetLoss),
        })}
      </strong>
      <button type="button" class="link" onClick={onList}>
        {t("Show which ({n})", { n: number(wetLoss.length) })}
      </button>
    </Notice>
  );
}

export function UnservedLists({ plan, onShow }: { plan: Plan; onShow: (place: PlaceRef) => void }) {
  const { district } = plan;
  const population = (id: string) => populationOf(district, [id]);
  const row = (id: string, note?: string) => (
    <button type="button" class="list-row" onClick={() => onShow({ kind: "village", id })}>
      <span class="grow">
        <span class="clipped">{villageLabel(district, id)}</span>
        {note && <span class="hint">{note}</span>}
      </span>
      {district.heads === PEOPLE && <span class="hint">{people(population(id))}</span>}
    </button>
  );
  const nearestFirst = [...plan.outOfReach.values()].sort(
    (a, b) => (a.distance ?? Number.MAX_VALUE) - (b.distance ?? Number.MAX_VALUE),
  );
  return (
    <>
      {plan.wetLoss.length > 0 && (
        <section class="plan-list" aria-label={t("Cut off in the wet season")}>
          <div class="list-note">
            <h3>{t("Cut off in the wet season")}</h3>
            <p class="hint">{t("Teams can reach a stop near these villages in the dry season alone.")}</p>
          </div>
          <LongList
            items={plan.wetLoss.toSorted((a, b) => population(b) - population(a))}
            step={10}
            row={(id) => row(id)}
          />
        </section>
      )}
      {plan.leftOut.size > 0 && (
        <section class="plan-list" aria-label={t("Left out")}>
          <div class="list-note">
            <h3>{t("Left out")}</h3>
            <p class="hint">{t("A possible stop is in reach of these villages, but this plan does not serve them.")}</p>
          </div>
          <LongList
            items={[...plan.leftOut].sort((a, b) => population(b) - population(a))}
            step={10}
            row={(id) => row(id, whyLeftOut(plan, id))}
          />
        </section>
      )}
      {nearestFirst.length > 0 && (
        <section class="plan-list" aria-label={t("Out of reach")}>
          <div class="list-note">
            <h3>{t("Out of reach")}</h3>
            <p class="hint">
              {t("No possible stop is within the longest walk of these villages, so no plan can serve them.")}
            </p>
          </div>
          <LongList
            items={nearestFirst}
            step={10}
            row={({ id, nearestSite, distance }) =>
              row(
                id,
                nearestSite === null || distance === null
                  ? t("No way to any possible stop is known")
                  : t("{distance} from {site}", {
                      distance: walkUnits(district.units).distance(distance),
                      site: siteLabel(district, nearestSite),
                    }),
              )
            }
          />
        </section>
      )}
    </>
  );
}
