import { Plus, X } from "lucide-preact";
import type { LayerPreview, LayerRole } from "../api/types";
import { t } from "../language/language";
import { CheckField, CommitField, SelectField } from "../ui/Fields";
import { FileButton } from "../ui/FileButton";
import { count, number } from "../ui/format";
import { ColumnChoices } from "./ColumnChoices";
import { Doubts } from "./Doubts";
import { ALL_ROLES, type LayerDraft, OPEN_DATA, ROLES, withKept } from "./draft";

interface Props {
  role: LayerRole;
  layer?: LayerDraft;
  preview?: LayerPreview;
  /** Whether its settings are unfolded, and its rows in the table. */
  open: boolean;
  onOpen: () => void;
  onChange: (layer: LayerDraft | undefined) => void;
  onMove: (role: LayerRole) => void;
}

export function LayerCard({ role, layer, preview, open, onOpen, onChange, onMove }: Props) {
  const { title, hint } = ROLES[role];
  const key = <span class={`layer-key ${role}`} />;
  if (!layer) {
    return (
      <FileButton
        class="layer empty row"
        label={t("File for {title}", { title })}
        onFiles={(files) => onChange({ files, fields: {} })}
      >
        {key}
        <span class="grow">
          <strong class="clipped">{title}</strong>
          <span class="hint">{hint}</span>
        </span>
        <Plus />
      </FileButton>
    );
  }
  return (
    <section class={open ? "layer open" : "layer"} aria-label={title}>
      <div class="row">
        <button type="button" class="row grow" aria-expanded={open} onClick={onOpen}>
          {key}
          <span class="grow">
            <strong class="clipped">{title}</strong>
            <span class="hint clipped">{layer.files.map((file) => file.name).join(", ")}</span>
          </span>
          <span class="hint">{preview && !OPEN_DATA.includes(role) && rowCount(preview)}</span>
        </button>
        <button
          type="button"
          class="icon-button"
          aria-label={t("Remove {title}", { title })}
          onClick={() => onChange(undefined)}
        >
          <X />
        </button>
      </div>
      {open && (
        <div class="stack layer-settings">
          <div class="pair">
            <SelectField
              label={t("Use as")}
              value={role}
              options={ALL_ROLES.map((each) => [each, ROLES[each].title])}
              onChange={onMove}
            />
            {preview?.layers && preview.layers.length > 1 && (
              <SelectField
                label={t("Layer in the file")}
                value={layer.layer ?? preview.layer ?? ""}
                options={[
                  ...((layer.layer ?? preview.layer) ? [] : [["", t("Choose one…")] as const]),
                  ...preview.layers.map((name) => [name, name] as const),
                ]}
                onChange={(name) => onChange({ ...layer, layer: name, fields: {}, keep: [] })}
              />
            )}
            {role !== "travel" && role !== "access" && role !== "osm" && (
              <CommitField
                label={t("Coordinate system")}
                placeholder={preview?.crs ?? t("Such as UTM 43N")}
                value={layer.crs}
                onChange={(crs) => onChange({ ...layer, crs })}
              />
            )}
            {/csv|tsv|shape/i.test(preview?.format ?? "") && (
              <SelectField
                label={t("Text encoding")}
                value={layer.encoding ?? ""}
                options={ENCODINGS}
                onChange={(encoding) => onChange({ ...layer, encoding })}
              />
            )}
          </div>
          {role === "population" &&
            GRID_DOUBTS.map(([doubt, label]) => (
              <CheckField
                key={doubt}
                label={label}
                value={layer.keep?.includes(doubt) ?? false}
                onChange={(kept) => onChange(withKept(layer, doubt, kept))}
              />
            ))}
          {preview && <Doubts doubts={preview.doubts ?? []} layer={layer} onChange={onChange} />}
          {preview && <ColumnChoices layer={layer} preview={preview} onChange={onChange} />}
        </div>
      )}
    </section>
  );
}

const GRID_DOUBTS = [
  ["densities", t("Take it as people a cell all the same")],
  ["squares", t("Make every square a possible stop")],
] as const;

const ENCODINGS = [
  ["", t("Automatic")],
  ["UTF-8", "UTF-8"],
  ["windows-1252", t("Western European")],
  ["windows-1250", t("Central European")],
  ["windows-1251", t("Cyrillic")],
  ["windows-1256", t("Arabic")],
  ["GB18030", t("Chinese")],
  ["Shift_JIS", t("Japanese")],
] as const;

export function rowCount({ total, kept }: LayerPreview): string {
  if (total === undefined) return t("Not read");
  return kept === undefined || kept === total
    ? count(total, "{n} row", "{n} rows")
    : t("{part} of {whole}", { part: number(kept), whole: count(total, "{n} row", "{n} rows") });
}
