import "./map.css";
import type { GeoJsonProperties } from "geojson";
import { Maximize } from "lucide-preact";
import type { GeoJSONSource, LayerSpecification, Map as MapLibre, Point } from "maplibre-gl";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../language/language";
import { useSession } from "../session/session";
import { useLatest } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { feed, type Source } from "./feed";
import type { Bounds, LonLat } from "./geometry";

interface Props {
  /** Read once, as are `onEarth` and `credit`. */
  layers: LayerSpecification[];
  onEarth: boolean;
  credit?: string;
  /** A source is sent to the map again only when it is another object. */
  sources: Record<string, Source>;
  bounds?: Bounds;
  /** A place to bring into view, and the least zoom at which to show it. */
  focus?: { at: LonLat; zoom: number };
  hiddenLayers?: readonly string[];
  /** The layers that answer a click, the most wanted first. */
  pickLayers?: readonly string[];
  onPick?: (properties: GeoJsonProperties, at: LonLat) => void;
  /** Drawn beneath that layer. */
  picture?: { url: string; bounds: Bounds; beneath: string };
  /** Told what is in view, whenever the map has moved. */
  onView?: (bounds: Bounds) => void;
  children?: ComponentChildren;
}

const PICK_PIXELS = 7;
const PICTURE = "picture";
export const PICTURE_OPACITY = 0.65;

/** A MapLibre map that follows its props. It knows nothing of districts or plans. */
export function MapView(props: Props) {
  const { baseMap } = useSession().config;
  const container = useRef<HTMLDivElement>(null);
  const latest = useLatest(props);
  const sent = useRef<Props["sources"]>({});
  const moved = useRef(false);
  const [map, setMap] = useState<MapLibre>();
  const [drawing, setDrawing] = useState(true);
  const [feeding, setFeeding] = useState(0);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    let created: MapLibre | undefined;
    import("./createMap")
      .then(({ createMap }) => {
        if (!container.current) return;
        const made = createMap(container.current, {
          layers: props.layers,
          onEarth: props.onEarth,
          credit: props.credit,
          baseMap,
        });
        created = made;
        showAll(made, latest.current.bounds);
        made.once("style.load", () => setMap(made));
        // Until the user moves the map, it keeps everything in view as panels come and go.
        made.on("movestart", ({ originalEvent }) => {
          if (originalEvent instanceof UIEvent) moved.current = true;
        });
        made.on("resize", () => moved.current || showAll(made, latest.current.bounds));
        made.on("movestart", () => setDrawing(true));
        made.on("moveend", () => latest.current.onView?.(made.getBounds().toArray().flat() as Bounds));
        made.on("idle", () => setDrawing(false));
        made.on("click", ({ point, lngLat }) =>
          latest.current.onPick?.(pick(made, point, latest.current.pickLayers), lngLat.toArray()),
        );
        made.on("mousemove", ({ point }) => {
          if (made.isMoving()) return;
          made.getCanvas().style.cursor = pick(made, point, latest.current.pickLayers) ? "pointer" : "";
        });
      })
      .catch(() => setFailed(true));
    return () => {
      sent.current = {};
      created?.remove();
    };
  }, []);

  useEffect(() => {
    if (!map) return;
    for (const [name, data] of Object.entries(props.sources)) {
      if (sent.current[name] === data) continue;
      sent.current[name] = data;
      const target = map.getSource<GeoJSONSource>(name);
      if (!target) continue;
      setFeeding((count) => count + 1);
      feed(target, data, () => sent.current[name] === data).finally(() => {
        setFeeding((count) => count - 1);
        setDrawing(true);
        map.triggerRepaint();
      });
    }
  }, [map, props.sources]);

  useEffect(() => {
    for (const { id } of props.layers) {
      map?.setLayoutProperty(id, "visibility", props.hiddenLayers?.includes(id) ? "none" : "visible");
    }
  }, [map, props.hiddenLayers?.join()]);

  useEffect(() => {
    if (!map || !props.picture) return undefined;
    const {
      url,
      bounds: [west, south, east, north],
      beneath,
    } = props.picture;
    map.addSource(PICTURE, {
      type: "image",
      url,
      coordinates: [
        [west, north],
        [east, north],
        [east, south],
        [west, south],
      ],
    });
    const paint = {
      "raster-opacity": PICTURE_OPACITY,
      "raster-resampling": "nearest",
      "raster-fade-duration": 0,
    } as const;
    map.addLayer({ id: PICTURE, type: "raster", source: PICTURE, paint }, beneath);
    setDrawing(true);
    return () => {
      if (map.style) map.removeLayer(PICTURE).removeSource(PICTURE);
    };
  }, [map, props.picture?.url]);

  useEffect(() => showAll(map, props.bounds), [map, props.bounds?.join()]);

  useEffect(() => {
    if (!props.focus) return;
    moved.current = true;
    map?.easeTo({ center: props.focus.at, zoom: Math.max(map.getZoom(), props.focus.zoom) });
  }, [map, props.focus]);

  return (
    <div class="map" data-drawing={drawing || feeding > 0}>
      <div class="map-canvas" ref={container} />
      {failed ? (
        <div class="map-message">
          <Notice tone="caution">
            <strong>{t("The map cannot be drawn")}</strong>
            <p>
              {t("It needs WebGL, which may be turned off in this browser. Planning, lists and downloads still work.")}
            </p>
          </Notice>
        </div>
      ) : (
        <button
          type="button"
          class="icon-button map-fit"
          aria-label={t("Show everything")}
          title={t("Show everything")}
          onClick={() => {
            moved.current = false;
            showAll(map, props.bounds);
          }}
        >
          <Maximize />
        </button>
      )}
      {props.children}
    </div>
  );
}

function showAll(map: MapLibre | undefined, bounds: Bounds | undefined) {
  if (!map || !bounds) return;
  const [west, south, east, north] = bounds;
  const { clientWidth, clientHeight } = map.getContainer();
  const padding = Math.min(56, clientWidth / 8, clientHeight / 8);
  map.fitBounds([west, Math.max(south, -85), east, Math.min(north, 85)], { padding, maxZoom: 15, animate: false });
}

function pick(map: MapLibre, { x, y }: Point, layers: readonly string[] = []): GeoJsonProperties {
  // What is right under the pointer wins over what is merely near it.
  for (const reach of [1, PICK_PIXELS]) {
    for (const layer of layers.filter((id) => map.getLayer(id))) {
      const [found] = map.queryRenderedFeatures(
        [
          [x - reach, y - reach],
          [x + reach, y + reach],
        ],
        { layers: [layer] },
      );
      if (found) return found.properties;
    }
  }
  return null;
}
