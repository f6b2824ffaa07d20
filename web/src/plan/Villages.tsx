import { useMemo } from "preact/hooks";
import { Chart } from "../charts/Chart";
import { type PlaceRef, populationOf } from "../districts/district";
import { t } from "../language/language";
import { number, PEOPLE, walkUnits } from "../ui/format";
import type { Plan } from "./plan";
import { UnservedLists } from "./Unserved";
import { walkOfShare, walksOf } from "./walks";

/** Who is served and who is not, and how far the served ones walk. */
export function Villages({ plan, onShow }: { plan: Plan; onShow: (place: PlaceRef) => void }) {
  const served = [...plan.allocation.keys()];
  const counted = plan.district.heads === PEOPLE;
  const groups: [string, string[]][] = [
    [t("Served, with a backup"), served.filter((id) => plan.backedUp.has(id))],
    [t("Served, with no backup"), served.filter((id) => !plan.backedUp.has(id))],
    [t("Left out"), [...plan.leftOut]],
    [t("Out of reach"), [...plan.outOfReach.keys()]],
  ];
  return (
    <>
      <div class="list-note stack">
        <table class="tally">
          <thead>
            <tr>
              <th scope="col">{t("Who")}</th>
              <th scope="col">{t("Villages")}</th>
              {counted && <th scope="col">{t("People")}</th>}
            </tr>
          </thead>
          <tbody>
            {groups.map(([title, ids]) => (
              <tr key={title}>
                <td>{title}</td>
                <td>{number(ids.length)}</td>
                {counted && <td>{number(populationOf(plan.district, ids))}</td>}
              </tr>
            ))}
          </tbody>
        </table>
        <Walks plan={plan} />
      </div>
      <UnservedLists plan={plan} onShow={onShow} />
    </>
  );
}

function Walks({ plan }: { plan: Plan }) {
  const { heads } = plan.district;
  const units = walkUnits(plan.district.units);
  const walks = useMemo(() => walksOf(plan), [plan]);
  if (plan.walks.size < plan.allocation.size)
    return <p class="hint">{t("This run did not record how far people walk. Plan again on this page to see it.")}</p>;
  if (walks.length === 0) return null;
  const within = (share: number) => units.distance(walkOfShare(walks, share));
  return (
    <section class="stack tight" aria-label={t("Walks")}>
      <h3>{t("How far people walk")}</h3>
      <p class="hint">
        {walkOfShare(walks, 0.5) === 0
          ? t("Half or more are served where they live. The longest walk is {longest}.", { longest: within(1) })
          : t("Half walk {half} or less, and nine in ten {most} or less. The longest walk is {longest}.", {
              half: within(0.5),
              most: within(0.9),
              longest: within(1),
            })}
      </p>
      <Chart
        label={t("Histogram of walking distances")}
        inputs={[walks]}
        draw={(plots, width) => plots.histogram(walks, units, heads, width)}
      />
    </section>
  );
}
