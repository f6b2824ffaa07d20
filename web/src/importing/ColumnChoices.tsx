import type { LayerPreview } from "../api/types";
import { t } from "../language/language";
import { SelectField } from "../ui/Fields";
import { type LayerDraft, withField } from "./draft";
import { isRare, propertyTitle } from "./properties";

/** Most faults are cured by one of these, so they need no scrolling. */
const FIRST = ["name", "population", "x", "y"];

interface Props {
  layer: LayerDraft;
  preview: LayerPreview;
  onChange: (layer: LayerDraft) => void;
}

export function ColumnChoices({ layer, preview, onChange }: Props) {
  const columns = (preview.columns ?? []).map(({ name }) => [name, name] as const);
  const guessed = preview.fields ?? {};
  const properties = [...new Set([...FIRST.filter((each) => each in guessed), ...Object.keys(guessed)])];
  if (columns.length === 0 || properties.length === 0) return null;
  const folded = properties.filter((property) => isRare(property) && !guessed[property] && !(property in layer.fields));
  const choice = (property: string) => (
    <SelectField
      key={property}
      label={propertyTitle(property)}
      value={layer.fields[property] ?? guessed[property] ?? ""}
      options={[["", t("None")], ...columns]}
      onChange={(column) => onChange(withField(layer, property, column))}
    />
  );
  return (
    <fieldset class="columns">
      <legend class="hint">{t("Which column holds what")}</legend>
      {properties.filter((property) => !folded.includes(property)).map(choice)}
      {folded.length > 0 && (
        <details>
          <summary class="link">{t("Coordinates in one column, or in more than two")}</summary>
          {folded.map(choice)}
        </details>
      )}
    </fieldset>
  );
}
