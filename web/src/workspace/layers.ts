import type { ExpressionSpecification, LayerSpecification, SymbolLayerSpecification } from "maplibre-gl";
import type { District } from "../districts/district";
import { BOLD_FONT, COLOURS, FONT } from "../map/palette";

const ROOMY_PIXELS = 20;

export const PICK_LAYERS = ["start", "stop-numbers", "stops", "facilities", "unserved", "villages", "sites"];
export const SITE_LAYERS = ["start", "stop-numbers", "stops", "facilities", "targets"];

/** The zoom at which a district's places have room. Below it symbols shrink and detail is left out. */
export function roomyZoom({ bounds, sites, villages }: District): number {
  const [west, south, east, north] = bounds ?? [0, 0, 1, 1];
  const stretch = 1 / Math.cos((((south + north) / 2) * Math.PI) / 180);
  const [width, height] = [east - west, (north - south) * stretch];
  const area = Math.max(width * height, Math.max(width, height, 0.01) ** 2 / 10);
  const spacing = Math.sqrt(area / (sites.size + villages.size)) / 360;
  return Math.min(15, Math.max(0, Math.log2(ROOMY_PIXELS / (spacing * 512))));
}

/** From the bottom up. DistrictMap fills the sources. */
export function districtLayers(district: District): LayerSpecification[] {
  const roomy = roomyZoom(district);
  const from = (steps: number) => Math.max(0, roomy + steps);
  const sized = (far: number, usual: number, close: number): ExpressionSpecification => [
    "interpolate",
    ["linear"],
    ["zoom"],
    roomy - 3,
    far,
    roomy,
    usual,
    roomy + 3,
    close,
  ];
  const status = (value: string): ExpressionSpecification => ["==", ["get", "status"], value];
  const colour: ExpressionSpecification = ["get", "colour"];
  const symbols = (id: string, source: string): SymbolLayerSpecification => ({
    id,
    type: "symbol",
    source,
    filter: ["has", "symbol"],
    layout: {
      "icon-image": ["get", "symbol"],
      "icon-size": sized(0.55, 0.95, 1.15),
      "icon-allow-overlap": true,
      "icon-ignore-placement": true,
    },
  });
  const rounded = { "line-join": "round", "line-cap": "round" } as const;
  const names = (source: string, minzoom: number, offset: number, font: string[]): SymbolLayerSpecification => ({
    id: `${source}-names`,
    type: "symbol",
    source,
    minzoom,
    layout: {
      "text-field": ["get", "label"],
      "text-font": font,
      "text-size": 11.5,
      "text-variable-anchor": ["left", "right", "top", "bottom"],
      "text-radial-offset": offset,
      "text-justify": "auto",
      "text-padding": 6,
    },
    paint: { "text-color": COLOURS.label, "text-halo-color": "#fff", "text-halo-width": 1.4 },
  });
  const numbers = (id: string, icon: string | ExpressionSpecification, always: boolean): SymbolLayerSpecification => ({
    id,
    type: "symbol",
    source: "stops",
    filter: ["all", ["has", "number"], ["==", ["get", "start"], always]],
    minzoom: always ? 0 : from(-1.5),
    layout: {
      "icon-image": icon,
      "icon-size": always ? sized(0.6, 0.9, 1) : ["step", ["get", "number"], 1, 100, 1.2, 1000, 1.5],
      "icon-padding": 0,
      "icon-allow-overlap": always,
      "text-field": ["case", [">", ["get", "number"], 0], ["to-string", ["get", "number"]], "★"],
      "text-font": BOLD_FONT,
      "text-size": 10.5,
      "text-padding": 0,
      "text-allow-overlap": always,
      "symbol-sort-key": ["get", "number"],
    },
    paint: { "text-color": "#fff" },
  });
  return [
    {
      id: "district",
      type: "fill",
      source: "boundaries",
      paint: { "fill-color": COLOURS.district, "fill-opacity": 0.55 },
    },
    {
      id: "boundary",
      type: "line",
      source: "boundaries",
      paint: { "line-color": COLOURS.boundary, "line-width": 1, "line-opacity": 0.6, "line-dasharray": [4, 2] },
    },
    { id: "areas", type: "line", source: "areas", paint: { "line-color": COLOURS.border, "line-width": 0.8 } },
    {
      id: "reach",
      type: "fill",
      source: "reach",
      minzoom: from(-1.5),
      paint: { "fill-color": COLOURS.reach, "fill-opacity": 0.06 },
    },
    {
      id: "reach-edge",
      type: "line",
      source: "reach",
      minzoom: from(-1.5),
      paint: { "line-color": COLOURS.reach, "line-opacity": 0.35, "line-width": 0.8 },
    },
    {
      id: "catchments",
      type: "fill",
      source: "catchments",
      paint: { "fill-color": COLOURS.reach, "fill-opacity": 0.16 },
    },
    {
      id: "chosen-catchment",
      type: "fill",
      source: "chosenCatchment",
      paint: { "fill-color": COLOURS.reach, "fill-opacity": 0.45 },
    },
    {
      id: "catchment-edges",
      type: "line",
      source: "catchments",
      paint: { "line-color": COLOURS.reach, "line-width": sized(0.4, 0.9, 1.5) },
    },
    {
      id: "roads",
      type: "line",
      source: "roads",
      layout: rounded,
      paint: { "line-color": COLOURS.road, "line-width": sized(0.6, 1.2, 2.4) },
    },
    {
      id: "cut-off-roads",
      type: "line",
      source: "cutOffRoads",
      paint: { "line-color": COLOURS.cutOffRoad, "line-width": sized(1.5, 2.4, 3.5), "line-dasharray": [2, 1] },
    },
    {
      id: "walks",
      type: "line",
      source: "walks",
      minzoom: from(-1.5),
      paint: { "line-color": COLOURS.village, "line-opacity": 0.7, "line-width": sized(0.4, 0.8, 1.3) },
    },
    {
      id: "route-edge",
      type: "line",
      source: "route",
      minzoom: from(-1.5),
      layout: rounded,
      paint: { "line-color": "#fff", "line-width": sized(1.6, 4.2, 6) },
    },
    {
      id: "route",
      type: "line",
      source: "route",
      layout: rounded,
      paint: { "line-color": colour, "line-width": sized(0.8, 2.1, 3.2) },
    },
    {
      id: "chosen-walks",
      type: "line",
      source: "chosenWalks",
      paint: { "line-color": COLOURS.selection, "line-width": 1.8 },
    },
    {
      id: "fallbacks",
      type: "line",
      source: "fallbacks",
      paint: { "line-color": COLOURS.dropped, "line-width": 2, "line-dasharray": [2, 1.5] },
    },
    {
      id: "stranded",
      type: "circle",
      source: "stranded",
      paint: {
        "circle-radius": 9,
        "circle-opacity": 0,
        "circle-stroke-color": COLOURS.outOfReach,
        "circle-stroke-width": 2,
      },
    },
    {
      id: "sites",
      type: "circle",
      source: "sites",
      paint: {
        "circle-radius": sized(0.6, 2.2, 4.5),
        "circle-color": "#fff",
        "circle-stroke-color": COLOURS.site,
        "circle-stroke-width": sized(0.3, 1, 1.5),
      },
    },
    {
      id: "villages",
      type: "circle",
      source: "villages",
      filter: ["!", ["has", "symbol"]],
      paint: {
        "circle-radius": sized(0.9, 3.1, 5.5),
        "circle-color": ["case", status("backup"), COLOURS.backup, status("single"), COLOURS.single, COLOURS.village],
        "circle-stroke-color": ["case", status("single"), COLOURS.singleEdge, "#fff"],
        "circle-stroke-width": sized(0, 0.8, 1.4),
      },
    },
    {
      id: "cut-off-marks",
      type: "circle",
      source: "cutOffRoads",
      filter: ["==", ["geometry-type"], "Point"],
      maxzoom: from(4),
      paint: {
        "circle-radius": 7,
        "circle-opacity": 0,
        "circle-stroke-color": COLOURS.cutOffRoad,
        "circle-stroke-width": 1.6,
      },
    },
    {
      id: "wet-loss",
      type: "circle",
      source: "wetLoss",
      paint: {
        "circle-radius": sized(4, 8, 11),
        "circle-color": COLOURS.wet,
        "circle-opacity": 0.3,
        "circle-stroke-color": COLOURS.wet,
        "circle-stroke-width": 1.5,
      },
    },
    symbols("unserved", "villages"),
    {
      id: "targets",
      type: "circle",
      source: "sites",
      paint: {
        "circle-radius": sized(1.5, 4.5, 7),
        "circle-color": "#fff",
        "circle-stroke-color": COLOURS.added,
        "circle-stroke-width": sized(0.6, 1.6, 2),
      },
    },
    symbols("facilities", "sites"),
    {
      id: "stops",
      type: "circle",
      source: "stops",
      paint: {
        "circle-radius": sized(1.3, 4, 6),
        "circle-color": colour,
        "circle-stroke-color": "#fff",
        "circle-stroke-width": sized(0, 1, 1.5),
      },
    },
    {
      id: "nights",
      type: "circle",
      source: "nights",
      paint: {
        "circle-radius": 14,
        "circle-opacity": 0,
        "circle-stroke-color": COLOURS.dropped,
        "circle-stroke-width": 2.5,
      },
    },
    names("villages", from(2), 0.7, FONT),
    {
      id: "arrows",
      type: "symbol",
      source: "route",
      minzoom: from(-0.5),
      layout: { "symbol-placement": "line", "symbol-spacing": 130, "icon-image": ["concat", "arrow", colour] },
    },
    names("stops", from(1.2), 1.2, BOLD_FONT),
    { ...names("stops", 0, 1.2, BOLD_FONT), id: "trip-names", filter: ["has", "onTrip"], maxzoom: from(1.2) },
    numbers("stop-numbers", ["concat", "stop", colour], false),
    numbers("start", "start", true),
    symbols("edits", "edits"),
    symbols("differences", "differences"),
    {
      id: "chosen",
      type: "circle",
      source: "chosen",
      paint: {
        "circle-radius": 16,
        "circle-opacity": 0,
        "circle-stroke-color": COLOURS.selection,
        "circle-stroke-width": 2.5,
      },
    },
  ];
}
