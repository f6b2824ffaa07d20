import { t } from "../language/language";
import { duration, number, percent } from "../ui/format";
import type { Plan } from "./plan";

/** Access as ministries state it: who is within so many minutes of care, before the plan and with it. */
export function Within({ plan: { source, district } }: { plan: Plan }) {
  const { within, population } = source;
  if (!within || !population?.total) return null;
  const cell = (people: number) => (
    <td>
      {number(Math.round(people))} <span class="hint share">{percent(Math.min(1, people / population.total))}</span>
    </td>
  );
  const title = t("{heads} within", { heads: district.heads.title });
  return (
    <table class="tally within" aria-label={title}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          <th scope="col" title={t("Of a standing facility")}>
            {t("Before")}
          </th>
          <th scope="col" title={t("Of a standing facility or a stop")}>
            {t("With the plan")}
          </th>
        </tr>
      </thead>
      <tbody>
        {within.map(({ minutes, before, after }) => (
          <tr key={minutes}>
            <th scope="row">{duration(minutes)}</th>
            {cell(before)}
            {cell(after)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
