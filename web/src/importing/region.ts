import type { Outline } from "../api/types";
import type { Bounds } from "../map/geometry";
import type { ImportDraft } from "./draft";

/** As the option bbox is spelt. A map can show more than the earth has. */
export function boxText([west, south, east, north]: Bounds): string {
  return [Math.max(-180, west), Math.max(-90, south), Math.min(180, east), Math.min(90, north)]
    .map((side) => Number(side.toFixed(4)))
    .join(", ");
}

/** The box that was typed, or else that of the chosen area. The server says what is wrong with a text that is no box. */
export function keptBox({ bbox = "", area }: ImportDraft, outline?: Outline): Bounds | undefined {
  const [west = 0, south = 0, east = 0, north = 0, ...more] = bbox
    .split(/[,\s]+/)
    .filter(Boolean)
    .map(Number);
  const sound = more.length === 0 && west < east && south < north && south >= -90 && north <= 90;
  return sound ? [west, south, east, north] : outline?.areas.find((each) => each.area === area)?.bbox;
}
