import type { Feature, FeatureCollection, GeoJsonProperties } from "geojson";
import type { LayerSpecification } from "maplibre-gl";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { LayerPreview, LayerRole, Outline } from "../api/types";
import {
  type Bounds,
  boundsOf,
  centralLongitude,
  collection,
  line,
  NOTHING,
  positionsOf,
  shiftedNear,
} from "../map/geometry";
import { MapView } from "../map/MapView";
import { COLOURS, FONT } from "../map/palette";
import { OPEN_DATA, ROLES } from "./draft";

/** From the bottom up; importing.css keys the layers with the same colours. */
const DRAWN: [LayerRole, string][] = [
  ["boundary", COLOURS.boundary],
  ["roads", COLOURS.singleEdge],
  ["district", COLOURS.backup],
  ["demand", COLOURS.single],
  ["sites", COLOURS.route],
  ["facilities", COLOURS.facility],
];

// A layer can hold any kind of geometry, the wrong kind included, and the user must see that.
const LAYERS = DRAWN.flatMap(([source, colour]): LayerSpecification[] => [
  {
    id: `${source}-areas`,
    type: "fill",
    source,
    filter: ["==", ["geometry-type"], "Polygon"],
    paint: { "fill-color": colour, "fill-opacity": 0.12 },
  },
  { id: `${source}-lines`, type: "line", source, paint: { "line-color": colour, "line-width": 1.1 } },
  {
    id: `${source}-points`,
    type: "circle",
    source,
    filter: ["==", ["geometry-type"], "Point"],
    paint: {
      "circle-color": colour,
      "circle-radius": source === "sites" ? 2.6 : source === "facilities" ? 6 : 3.6,
      "circle-stroke-color": "#fff",
      "circle-stroke-width": 0.6,
    },
  },
]);

const BOXES: LayerSpecification[] = [
  {
    id: "extents",
    type: "line",
    source: "extents",
    paint: { "line-color": COLOURS.boundary, "line-dasharray": [4, 2] },
  },
  {
    id: "extent-names",
    type: "symbol",
    source: "extents",
    layout: { "symbol-placement": "line", "text-field": ["get", "title"], "text-font": FONT, "text-size": 11.5 },
    paint: { "text-color": COLOURS.label, "text-halo-color": "#fff", "text-halo-width": 1.4 },
  },
  { id: "box", type: "line", source: "box", paint: { "line-color": COLOURS.added, "line-width": 3 } },
];

interface Props {
  layers?: LayerPreview[];
  /** What each extract or grid covers. */
  extents?: Outline["extents"];
  /** The part to keep. */
  box?: Bounds;
  onView: (bounds: Bounds) => void;
  children: ComponentChildren;
}

export function PreviewMap({ layers, extents, box, onView, children }: Props) {
  const tables = useMemo(() => {
    const featuresOf = (role: LayerRole) =>
      (layers?.find((layer) => layer.role === role)?.features ?? NOTHING).features.filter((each) => each.geometry);
    const longitude = centralLongitude(DRAWN.flatMap(([role]) => positionsOf(featuresOf(role))));
    const sources: Record<string, FeatureCollection> = {};
    for (const [role] of DRAWN) sources[role] = shiftedNear(longitude, featuresOf(role));
    return { sources, bounds: boundsOf(Object.values(sources).flatMap(({ features }) => positionsOf(features))) };
  }, [layers]);
  const boxes = useMemo(
    () => ({
      extents: collection(
        OPEN_DATA.flatMap((role) => (extents?.[role] ? [edgeOf(extents[role], { title: ROLES[role].title })] : [])),
      ),
      box: collection(box ? [edgeOf(box)] : []),
    }),
    [extents, box],
  );
  const bounds = box ?? tables.bounds ?? extents?.population ?? boundsOf(positionsOf(boxes.extents.features));
  return (
    <MapView
      layers={[...LAYERS, ...BOXES]}
      onEarth
      sources={{ ...tables.sources, ...boxes }}
      bounds={bounds}
      onView={onView}
    >
      {children}
    </MapView>
  );
}

function edgeOf([west, south, east, north]: Bounds, properties?: GeoJsonProperties): Feature {
  return line(
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
    properties,
  );
}
