import type { TextFile } from "./browser";
import { at } from "./districts";

const [COLUMNS, ROWS] = [80, 40];
const CELL_KM = 0.25;
const [WEST, NORTH] = [-2, 5];

/** An uncompressed GeoTIFF of floats in degrees, 20 km by 10, with a value for the centre of each cell. */
export function grid(name: string, valueAt: (east: number, north: number) => number): TextFile {
  const values = Float32Array.from({ length: COLUMNS * ROWS }, (_, cell) =>
    valueAt(WEST + ((cell % COLUMNS) + 0.5) * CELL_KM, NORTH - (Math.floor(cell / COLUMNS) + 0.5) * CELL_KM),
  );
  const [[left, top], [right, bottom]] = [at(WEST, NORTH), at(WEST + COLUMNS * CELL_KM, NORTH - ROWS * CELL_KM)];
  const scale = Float64Array.of((right - left) / COLUMNS, (top - bottom) / ROWS, 0);
  const tiePoint = Float64Array.of(0, 0, 0, left, top, 0);
  const geoKeys = Uint16Array.of(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326);
  const blocks = [values, scale, tiePoint, geoKeys].map(({ buffer }) => Buffer.from(buffer));
  const offset = (block: number) => 8 + Buffer.concat(blocks.slice(0, block)).length;
  const [SHORT, LONG, DOUBLE] = [3, 4, 12];
  const tags = [
    [256, SHORT, 1, COLUMNS],
    [257, SHORT, 1, ROWS],
    [258, SHORT, 1, 32],
    [259, SHORT, 1, 1],
    [262, SHORT, 1, 1],
    [273, LONG, 1, offset(0)],
    [278, SHORT, 1, ROWS],
    [279, LONG, 1, values.byteLength],
    [339, SHORT, 1, 3],
    [33550, DOUBLE, scale.length, offset(1)],
    [33922, DOUBLE, tiePoint.length, offset(2)],
    [34735, SHORT, geoKeys.length, offset(3)],
  ] as const;
  const header = Uint32Array.of(0x002a4949, offset(4));
  const entries = Uint32Array.from([
    ...tags.flatMap(([tag, type, size, value]) => [tag + type * 65536, size, value]),
    0,
  ]);
  const parts = [Buffer.from(header.buffer), ...blocks, Buffer.from([tags.length, 0]), Buffer.from(entries.buffer)];
  return { name, text: Buffer.concat(parts).toString("latin1"), encoding: "latin1" };
}

const TOWNS = [
  ["Alder", 0, 0, 100],
  ["Birch", 6, 2, 200],
  ["Cedar", 12, 0, 300],
  ["Abroad", 17, 0, 900],
] as const;

/** Each town's people, in the cell to its north-east. */
export function peopleGrid(name = "people.tif"): TextFile {
  const holds = (centre: number, edge: number) => centre > edge && centre < edge + CELL_KM;
  return grid(name, (east, north) => TOWNS.find(([, x, y]) => holds(east, x) && holds(north, y))?.[3] ?? 0);
}

/** A clinic at Alder, a road to Birch, and a seasonal one on to Cedar. Abroad is outside the area "Valley". */
export function extract(): TextFile {
  const tagged = (tags: object) =>
    Object.entries(tags)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join("");
  const node = (id: number, east: number, north: number, tags = {}) => {
    const [lon, lat] = at(east, north);
    return `<node id="${id}" lon="${lon}" lat="${lat}">${tagged(tags)}</node>`;
  };
  const way = (id: number, nodes: number[], tags = {}) =>
    `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join("")}${tagged(tags)}</way>`;
  const area = { type: "boundary", boundary: "administrative", admin_level: 6, name: "Valley" };
  const elements = [
    ...TOWNS.map(([name, east, north], index) => node(index + 1, east, north, { place: "village", name })),
    node(5, 0.1, 0, { amenity: "clinic", name: "Alder Clinic" }),
    node(6, 6, 0),
    node(11, -1, -4),
    node(12, 14, -4),
    node(13, 14, 4),
    node(14, -1, 4),
    way(1, [1, 5, 6, 2], { highway: "primary" }),
    way(2, [6, 3], { highway: "unclassified", seasonal: "yes" }),
    way(3, [11, 12, 13, 14, 11]),
    `<relation id="1"><member type="way" ref="3" role="outer"/>${tagged(area)}</relation>`,
  ];
  return { name: "country.osm", text: `<?xml version="1.0"?>\n<osm version="0.6">\n${elements.join("\n")}\n</osm>` };
}
