import { populationOf } from "../districts/district";
import type { Plan } from "./plan";

export interface Walk {
  distance: number;
  people: number;
}

/** One for each served village where anybody lives, the shortest first. */
export function walksOf({ walks, district }: Plan): Walk[] {
  return [...walks]
    .map(([id, distance]) => ({ distance, people: populationOf(district, [id]) }))
    .filter(({ people }) => people > 0)
    .sort((a, b) => a.distance - b.distance);
}

/** The distance within which this share of the people reach their stop. */
export function walkOfShare(walks: Walk[], share: number): number {
  const wanted = share * walks.reduce((sum, { people }) => sum + people, 0);
  let counted = 0;
  for (const { distance, people } of walks) {
    counted += people;
    if (counted >= wanted) return distance;
  }
  return 0;
}
