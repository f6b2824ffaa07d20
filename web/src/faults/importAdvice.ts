import type { Remedy } from "../api/types";
import { type ImportDraft, layersOf, withField, withKept, withLayer } from "../importing/draft";
import type { Intake } from "../importing/useIntake";
import { KILOMETRES } from "../ui/format";
import type { Advice } from "./advice";

/** Carries out a remedy in the import step. */
export function importAdvice({ draft, setDraft }: Intake): Advice {
  return {
    units: KILOMETRES,
    action([remedy], about) {
      const mended = remedy && withImportRemedy(draft, remedy, about && "file" in about ? about.file : undefined);
      return mended && (() => setDraft(mended));
    },
  };
}

/** Undefined where it has no value, or it is not known which layer it is for. */
export function withImportRemedy(draft: ImportDraft, { key, change, value }: Remedy, file?: string) {
  if (key === "clip") return draft.clip ? undefined : { ...draft, clip: true };
  if (change !== "set" || value === undefined) return undefined;
  const layers = layersOf(draft);
  if (key === "keep") {
    const grid = draft.layers.population;
    return grid && value === "densities" ? withLayer(draft, "population", withKept(grid, value, true)) : undefined;
  }
  if (key === "field") {
    const [, part, property = "", column = ""] = /^(\w+)\.(\w+)=(.*)$/s.exec(value) ?? [];
    const [role, layer] = layers.find(([each]) => each === part) ?? [];
    return role && layer && withLayer(draft, role, withField(layer, property, column));
  }
  const concerned = layers.filter(([, { files }]) => file === undefined || files.some(({ name }) => name === file));
  const [role, layer] = concerned.length === 1 ? (concerned[0] ?? []) : [];
  const ofLayer = key === "crs" || key === "encoding" || key === "layer";
  return ofLayer && role && layer ? withLayer(draft, role, { ...layer, [key]: value }) : undefined;
}
