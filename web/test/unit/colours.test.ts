import { expect, test } from "vitest";
import { COLOURS, TEAM_COLOURS } from "../../src/map/palette";

type Triple = [number, number, number];
type Matrix = [Triple, Triple, Triple];

/** On linear RGB, at full severity: Machado, Oliveira and Fernandes (2009). */
const VISION: Record<string, Matrix> = {
  normal: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152, 1.053, -0.205],
    [0.115, 0.786, 0.099],
    [-0.004, -0.048, 1.052],
  ],
  deuteranopia: [
    [0.367, 0.861, -0.228],
    [0.28, 0.673, 0.047],
    [-0.012, 0.043, 0.969],
  ],
  tritanopia: [
    [1.256, -0.077, -0.179],
    [-0.078, 0.931, 0.148],
    [0.005, 0.691, 0.304],
  ],
};

/** To XYZ, with white at (1, 1, 1). */
const XYZ: Matrix = [
  [0.4339, 0.3762, 0.1899],
  [0.213, 0.715, 0.072],
  [0.018, 0.109, 0.873],
];

/** In CIELAB, where about 2 is just noticeable. */
const LEAST_DIFFERENCE = 18;

const each = <T>(values: [T, T, T], change: (value: T) => number) => values.map(change) as Triple;
const times = (matrix: Matrix, [a, b, c]: Triple) =>
  each(matrix, ([x, y, z]) => Math.min(1, Math.max(0, x * a + y * b + z * c)));

function seen(colour: string, vision: Matrix): Triple {
  const channels = each([1, 3, 5], (start) => Number.parseInt(colour.slice(start, start + 2), 16) / 255);
  const linear = each(channels, (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  const [x, y, z] = each(times(XYZ, times(vision, linear)), (value) =>
    value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

// Whatever else the map shows has a shape of its own.
test.each(Object.entries(VISION))("things of one shape differ in colour under %s", (_, vision) => {
  for (const colours of [TEAM_COLOURS, [COLOURS.backup, COLOURS.single]]) {
    const labs = colours.map((colour) => seen(colour, vision));
    const differences = labs.flatMap(([l, a, b], index) =>
      labs.slice(0, index).map(([m, c, d]) => Math.hypot(l - m, a - c, b - d)),
    );
    expect(Math.min(...differences)).toBeGreaterThan(LEAST_DIFFERENCE);
  }
});
