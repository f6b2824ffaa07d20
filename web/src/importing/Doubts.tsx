import type { Doubt } from "../api/types";
import { t } from "../language/language";
import { CheckField } from "../ui/Fields";
import { LongList } from "../ui/LongList";
import { type LayerDraft, withKept } from "./draft";

const LEGENDS: Record<Doubt["kind"], string> = {
  strays: t("Left out for their coordinates. Tick a place that is right."),
  totals: t("Left out as totals. Tick a row that is a place."),
  notes: t("Left out as notes. Tick a row that is a place."),
  landmarks: t("Left out as not inhabited. Tick one to plan for it."),
  blanks: t("Blanks take the value above them. Tick a column to leave them blank."),
};

interface Props {
  doubts: Doubt[];
  layer: LayerDraft;
  onChange: (layer: LayerDraft) => void;
}

/** What the server did not take as the file has it, each with a way to overrule that. */
export function Doubts({ doubts, layer, onChange }: Props) {
  const keep = layer.keep ?? [];
  return (
    <>
      {Object.entries(LEGENDS).map(([kind, legend]) => {
        const own = doubts.filter((doubt) => doubt.kind === kind);
        return (
          own.length > 0 && (
            <fieldset key={kind} class="doubts">
              <legend class="hint">{legend}</legend>
              <LongList
                items={own}
                step={5}
                row={({ key, label }) => (
                  <CheckField
                    label={label}
                    value={keep.includes(key)}
                    onChange={(kept) => onChange(withKept(layer, key, kept))}
                  />
                )}
              />
            </fieldset>
          )
        );
      })}
    </>
  );
}
