import { useMemo } from "preact/hooks";
import type { DistrictSummary } from "../api/types";
import { contentsOf } from "../districts/DistrictList";
import { type District, populationOf, withName } from "../districts/district";
import { t } from "../language/language";
import { PEOPLE, people } from "../ui/format";
import { Warnings } from "../ui/Notice";

/** What the district holds, and how its files were read. */
export function DistrictTitle({ summary, district }: { summary: DistrictSummary; district: District }) {
  const { steps = [], warnings = [] } = summary;
  const column = summary.layers?.find((layer) => layer.people !== undefined)?.fields?.population;
  const total = useMemo(() => people(populationOf(district, district.villages.keys())), [district]);
  // A grid adds to what a column gives.
  const counted =
    steps.length > 0
      ? district.heads === PEOPLE && total
      : column && t("{people}, from the column {column}", { people: total, column });
  return (
    <div class="stack tight district-title">
      <h1>{summary.name}</h1>
      <p class="hint">{[contentsOf(summary), counted].filter(Boolean).join(" · ")}</p>
      {steps.length > 0 && (
        <details class="steps hint">
          <summary>{t("What was read and assumed")}</summary>
          {steps.map((step) => (
            <p key={step} lang="en">
              {step}
            </p>
          ))}
        </details>
      )}
      <Warnings warnings={warnings} about={t("this district")} named={(id) => withName(district, id)} />
    </div>
  );
}
