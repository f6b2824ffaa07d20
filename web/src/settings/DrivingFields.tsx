import { t } from "../language/language";
import { SelectField } from "../ui/Fields";
import { withValues } from "./draft";
import type { Form } from "./form";

/** Which way teams take along the roads, and in which season. */
export function DrivingFields({ form: { district, draft, set } }: { form: Form }) {
  if (district.roads.features.length === 0) return null;
  const wet = draft.values.season === "wet";
  return (
    <div class="stack tight">
      <div class="pair">
        <SelectField
          label={t("Way to drive")}
          value={draft.values.travelUnit === "minutes" ? "minutes" : ""}
          options={[
            ["", t("Shortest")],
            ["minutes", t("Fastest")],
          ]}
          onChange={(travelUnit) => set(withValues(draft, { travelUnit }))}
        />
        <SelectField
          label={t("Season")}
          value={wet ? "wet" : ""}
          options={[
            ["", t("Dry")],
            ["wet", t("Wet")],
          ]}
          onChange={(season) => set(withValues(draft, { season }))}
        />
      </div>
      {wet && (
        <p class="hint">
          {t("Unpaved roads take twice as long. Seasonal roads, fords and roads that flood are closed.")}
        </p>
      )}
    </div>
  );
}
