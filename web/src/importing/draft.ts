import type { ImportOptions, LayerRole } from "../api/types";
import { t } from "../language/language";

/** One layer's files, and what the user has said about them. Whatever is unset, the server guesses. */
export interface LayerDraft {
  files: File[];
  layer?: string;
  crs?: string;
  encoding?: string;
  /** Property to column; "" for none. */
  fields: Record<string, string>;
  /** The keys of the doubts that the user overrules. */
  keep?: string[];
}

export interface Filter {
  /** Absent: every layer that has the column. */
  role?: LayerRole;
  column: string;
  values: string[];
}

export interface ImportDraft {
  layers: Partial<Record<LayerRole, LayerDraft>>;
  filters: Filter[];
  clip: boolean;
  distanceUnit?: ImportOptions["distanceUnit"];
  area?: string;
  bbox?: string;
  cell?: string;
  settlementDistance?: string;
  name?: string;
}

export const EMPTY_IMPORT: ImportDraft = { layers: {}, filters: [], clip: false };

export const ROLES: Record<LayerRole, { title: string; hint: string }> = {
  demand: { title: t("Villages"), hint: t("Where people live: points or areas") },
  facilities: { title: t("Health centres"), hint: t("Teams start there, and people nearby go there") },
  sites: { title: t("Possible stops"), hint: t("Without them, any village can be a stop") },
  roads: { title: t("Roads"), hint: t("Without them, distances are straight lines") },
  boundary: { title: t("Boundary"), hint: t("To draw, or to cut the other layers to") },
  district: { title: t("Whole district"), hint: t("Villages and stops in one file, with a role column") },
  travel: { title: t("Driving distances"), hint: t("A table from stop to stop") },
  access: { title: t("Walking distances"), hint: t("A table from village to stop") },
  osm: { title: t("OpenStreetMap extract"), hint: t("Gives each layer that has no file") },
  population: { title: t("Population grid"), hint: t("A GeoTIFF of people a cell") },
  elevation: { title: t("Elevation"), hint: t("GeoTIFF or SRTM tiles: slopes slow a walk") },
  "land-cover": { title: t("Land cover"), hint: t("A grid of classes, each with its speed") },
  friction: { title: t("Friction surface"), hint: t("A grid of minutes a metre") },
  barriers: { title: t("Barriers"), hint: t("Rivers and lakes, crossed only by a road") },
};

/** These have no rows and columns to choose among. */
export const OPEN_DATA: LayerRole[] = ["osm", "population", "elevation", "land-cover", "friction", "barriers"];

export const ALL_ROLES = Object.keys(ROLES) as LayerRole[];

/** The first that matches wins: "district-roads" is roads. */
const NAME_HINTS: [LayerRole, RegExp][] = [
  ["osm", /\.(pbf|osm)$/],
  ["friction", /friction/],
  ["population", /(pop|ppp|landscan).*\.tiff?(\.zip)?$/],
  ["elevation", /\.hgt|(srtm|[eé]l[eé]v|alti|(^|[^a-z])(dem|dsm|dtm|mnt|mde)(?![a-z])).*\.tiff?(\.zip)?$/],
  ["land-cover", /(cover|land.?use|lulc|occupation|cobertura).*\.tiff?(\.zip)?$/],
  ["population", /\.tiff?(\.zip)?$/],
  ["barriers", /barri[eè]r|barrera|river|rivi[eè]re|lakes|wetland|waterway|(^|[^a-z])(r[ií]os|lacs|lagos)[^a-z]/],
  ["roads", /road|street|highway|network|routes|carretera|camino/],
  ["travel", /travel|matrix/],
  ["access", /access|walk/],
  ["facilities", /facilit|clinic|hospital|health|sant[eé]|salud|dispensa/],
  ["sites", /site|school|stop|[eé]cole|escuela/],
  ["demand", /village|demand|habitat|settlement|place|town|household|popul|tract|locali[td]|aldea|pueblo|comunidad/],
  ["boundary", /bound|block|distri[ct]|admin|region|zone|border|l[ií]mite/],
];

/** For a file whose name says nothing. */
const FREE_ROLES: LayerRole[] = ["demand", "sites", "roads", "boundary"];

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

export function layersOf(draft: ImportDraft): [LayerRole, LayerDraft][] {
  return ALL_ROLES.flatMap((role) => {
    const layer = draft.layers[role];
    return layer ? [[role, layer] as [LayerRole, LayerDraft]] : [];
  });
}

/** The parts of a loose Shapefile stay together; every other file stands alone. */
function groupsOf(files: File[]): Map<string, File[]> {
  const groups = new Map<string, File[]>();
  for (const file of files) {
    const key = file.name.replace(SHAPEFILE_PART, ".shp").toLowerCase();
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return groups;
}

/** Puts each file in the layer that its name suggests, or else in a free one; `leftOver` found none. */
export function withFiles(draft: ImportDraft, files: File[], wholeDistricts: File[] = []) {
  const layers = { ...draft.layers };
  const place = (role: LayerRole | undefined, group: File[]) => {
    const tiles = role === "elevation" || role === "barriers";
    if (role === undefined || (layers[role] && !tiles)) return false;
    layers[role] = { files: [...(layers[role]?.files ?? []), ...group], fields: {} };
    return true;
  };
  const unhinted: File[][] = [];
  for (const [name, group] of groupsOf(files)) {
    const known = ALL_ROLES.find((role) => groupsOf(layers[role]?.files ?? []).has(name));
    const earlier = known && layers[known];
    if (earlier) {
      // A mended file, or the part of a Shapefile that was forgotten.
      const kept = earlier.files.filter((file) => !group.some((added) => added.name === file.name));
      layers[known] = { ...earlier, files: [...kept, ...group], keep: [] };
      continue;
    }
    const whole = group.some((file) => wholeDistricts.includes(file));
    if (!place(whole ? "district" : NAME_HINTS.find(([, hint]) => hint.test(name))?.[0], group)) unhinted.push(group);
  }
  const free = () => FREE_ROLES.slice(layers.district ? 2 : 0).find((role) => !layers[role]);
  const leftOver = unhinted.filter((group) => !place(free(), group)).flat();
  return { draft: { ...draft, layers }, leftOver };
}

/** Other files have other columns, so the layer's filters go with its old ones. */
export function withLayer(draft: ImportDraft, role: LayerRole, layer: LayerDraft | undefined): ImportDraft {
  const earlier = draft.layers[role];
  const sameTable = earlier?.files === layer?.files && earlier?.layer === layer?.layer;
  return {
    ...draft,
    layers: { ...draft.layers, [role]: layer },
    filters: draft.filters.filter((filter) => sameTable || filter.role !== role),
  };
}

/** The ways to give a position, of which a layer uses one. */
const POSITIONS = [/^[xy]([A-Z]|$)/, /^latLon$/, /^lonLat$/, /^wkt$/];

export function withField(layer: LayerDraft, property: string, column: string): LayerDraft {
  const way = (key: string) => POSITIONS.findIndex((pattern) => pattern.test(key));
  const replaced = (key: string) => column !== "" && way(property) >= 0 && way(key) >= 0 && way(key) !== way(property);
  const others = Object.entries(layer.fields).filter(([key]) => !replaced(key));
  return { ...layer, fields: { ...Object.fromEntries(others), [property]: column } };
}

export function withKept(layer: LayerDraft, doubt: string, kept: boolean): LayerDraft {
  const others = (layer.keep ?? []).filter((other) => other !== doubt);
  return { ...layer, keep: kept ? [...others, doubt] : others };
}

export function withRolesSwapped(draft: ImportDraft, a: LayerRole, b: LayerRole): ImportDraft {
  const moved = (role: LayerRole) => draft.layers[role] && { ...draft.layers[role], fields: {}, keep: [] };
  const other = (role: LayerRole | undefined) => (role === a ? b : role === b ? a : role);
  return {
    ...draft,
    layers: { ...draft.layers, [a]: moved(b), [b]: moved(a) },
    filters: draft.filters.map((filter) => ({ ...filter, role: other(filter.role) })),
  };
}

export function filterKey({ role, column }: Pick<Filter, "role" | "column">): string {
  return role ? `${role}.${column}` : column;
}

export function optionsOf(draft: ImportDraft): ImportOptions {
  const layers = layersOf(draft);
  const keep = layers.flatMap(([, layer]) => layer.keep ?? []);
  const byRole = (key: "layer" | "crs" | "encoding") =>
    Object.fromEntries(layers.flatMap(([role, layer]) => (layer[key] ? [[role, layer[key]]] : [])));
  return {
    field: Object.fromEntries(
      layers.flatMap(([role, { fields }]) => Object.entries(fields).map(([key, column]) => [`${role}.${key}`, column])),
    ),
    where: Object.fromEntries(
      draft.filters.filter(({ values }) => values.length > 0).map((filter) => [filterKey(filter), filter.values]),
    ),
    layer: byRole("layer"),
    crs: byRole("crs"),
    encoding: byRole("encoding"),
    clip: draft.clip && canClip(draft),
    distanceUnit: draft.distanceUnit,
    area: (draft.layers.osm && draft.area) || undefined,
    bbox: draft.bbox || undefined,
    cell: (draft.layers.population && draft.cell) || undefined,
    settlementDistance: (draft.layers.population && draft.settlementDistance) || undefined,
    keep: keep.length > 0 ? keep : undefined,
  };
}

export function canClip({ layers }: ImportDraft): boolean {
  return Boolean(layers.boundary ?? layers.district);
}

/** The tables, which a preview reads whole, and the open data, which it only outlines: that may be a country's. */
export function splitDraft(draft: ImportDraft): [tables: ImportDraft, openData: ImportDraft] {
  const layersWhere = (open: boolean) =>
    Object.fromEntries(layersOf(draft).filter(([role]) => OPEN_DATA.includes(role) === open));
  return [
    { ...draft, layers: layersWhere(false) },
    { ...EMPTY_IMPORT, layers: layersWhere(true) },
  ];
}

export function formOf(draft: ImportDraft, name?: string): FormData {
  const form = new FormData();
  form.append("options", JSON.stringify({ ...optionsOf(draft), name }));
  for (const [role, { files }] of layersOf(draft)) for (const file of files) form.append(role, file);
  return form;
}

/** A file in the product's own schema needs no import step. Its start is enough to tell. */
export async function isWholeDistrict(file: File): Promise<boolean> {
  if (!/\.(geo)?json$/i.test(file.name)) return false;
  const start = await file.slice(0, 2_000_000).text();
  return /"role"\s*:|"scenario"\s*:|"covertour-problem\\?\//i.test(start);
}
