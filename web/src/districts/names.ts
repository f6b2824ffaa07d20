import { t } from "../language/language";
import type { Site, Village } from "./district";

const METRES_A_DEGREE = 111_200;
/** A site this near a village is in it, and within the second distance near it. */
const INSIDE_METRES = 250;
const NEAR_METRES = 5000;

/**
 * Gives each site with no name that of the nearest village: nobody knows a stop by its id. One of the dozens called
 * "School" gets the village after its own name, as on the sheets.
 */
export function nameAfterVillages(sites: Map<string, Site>, villages: Map<string, Village>) {
  const uses = new Map<string | undefined, number>();
  for (const { name } of sites.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const unclear = [...sites.values()].filter(
    ({ id, name }) => name === undefined || (uses.get(name) !== 1 && villages.get(id)?.name !== name),
  );
  if (unclear.length === 0) return;
  const nearest = nearestOf([...villages.values()].filter(({ name }) => name !== undefined));
  const labels = new Map<string, Site[]>();
  for (const site of unclear) {
    const found = site.at && nearest(site.at);
    const label = found && labelNear(site, found.village, found.metres);
    if (label) labels.set(label, [...(labels.get(label) ?? []), site]);
  }
  for (const [label, namesakes] of labels) {
    for (const site of namesakes) site.label = namesakes.length > 1 ? `${label} (${site.id})` : label;
  }
}

function labelNear({ name }: Site, { label, unlisted }: Village, metres: number): string {
  if (name !== undefined) return name.toLowerCase().includes(label.toLowerCase()) ? name : `${name}, ${label}`;
  return metres <= INSIDE_METRES || unlisted ? label : t("Near {label}", { label });
}

/** A grid of cells as wide as the farthest distance that counts, so that nine cells hold every candidate. */
function nearestOf(villages: Village[]) {
  const stretch = Math.cos(((villages.find(({ at }) => at)?.at?.[1] ?? 0) * Math.PI) / 180);
  const project = ([lon = 0, lat = 0]: number[]) => [lon * stretch * METRES_A_DEGREE, lat * METRES_A_DEGREE] as const;
  const cellAt = (x: number, y: number) => Math.floor(x / NEAR_METRES) * 10_000 + Math.floor(y / NEAR_METRES);
  const cells = new Map<number, { village: Village; x: number; y: number }[]>();
  for (const village of villages) {
    if (!village.at) continue;
    const [x, y] = project(village.at);
    const cell = cells.get(cellAt(x, y)) ?? [];
    cell.push({ village, x, y });
    cells.set(cellAt(x, y), cell);
  }
  const steps = [-NEAR_METRES, 0, NEAR_METRES];
  return (at: number[]) => {
    const [x, y] = project(at);
    let best: { village: Village; metres: number } | undefined;
    for (const east of steps) {
      for (const north of steps) {
        for (const other of cells.get(cellAt(x + east, y + north)) ?? []) {
          const metres = Math.sqrt((other.x - x) ** 2 + (other.y - y) ** 2);
          if (metres < (best?.metres ?? NEAR_METRES)) best = { village: other.village, metres };
        }
      }
    }
    return best;
  };
}
