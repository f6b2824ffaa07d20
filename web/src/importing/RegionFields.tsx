import { Crop } from "lucide-preact";
import type { Outline } from "../api/types";
import { t } from "../language/language";
import { CommitField, SelectField } from "../ui/Fields";
import type { ImportDraft } from "./draft";

interface Props {
  draft: ImportDraft;
  areas?: Outline["areas"];
  /** Absent where there is no map. */
  onKeepView?: () => void;
  onChange: (draft: ImportDraft) => void;
}

/** Where the district lies in files that hold a whole country. */
export function RegionFields({ draft, areas = [], onKeepView, onChange }: Props) {
  const options = areas.map(
    ({ area, name, level }) => [area, level ? t("{name} (level {level})", { name, level }) : name] as const,
  );
  return (
    <>
      {options.length > 0 && (
        <SelectField
          label={t("Name of the area")}
          value={draft.area ?? ""}
          options={[["", t("Choose one…")], ...options]}
          onChange={(area) => onChange({ ...draft, area, bbox: "" })}
        />
      )}
      <div class="stack tight">
        <CommitField
          label={t("Box to keep")}
          placeholder={t("West, south, east, north")}
          value={draft.bbox}
          onChange={(bbox) => onChange({ ...draft, bbox })}
        />
        {onKeepView && (
          <button type="button" class="link" onClick={onKeepView}>
            <Crop /> {t("Keep what the map shows")}
          </button>
        )}
      </div>
      {!draft.area && !draft.bbox && !draft.clip && (
        <p class="hint">{t("With no area and no box, all that the files hold becomes the district.")}</p>
      )}
    </>
  );
}
