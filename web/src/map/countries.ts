import type { FeatureCollection, Position } from "geojson";
import { feature as decode } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import atlasUrl from "world-atlas/countries-50m.json?url";
import { collection, feature, near } from "./geometry";

let countries: Promise<FeatureCollection> | undefined;

/** Natural Earth's outlines, served with the page: all the base map there is without a network. */
export function loadCountries(): Promise<FeatureCollection> {
  countries ??= fetch(atlasUrl)
    .then((response) => response.json())
    .then((atlas: Topology<{ countries: GeometryCollection }>) => {
      const polygons = decode(atlas, atlas.objects.countries).features.flatMap(({ geometry }) => {
        if (geometry.type === "Polygon") return [geometry.coordinates];
        return geometry.type === "MultiPolygon" ? geometry.coordinates : [];
      });
      return collection(polygons.map((rings) => feature({ type: "Polygon", coordinates: rings.map(flatten) })));
    });
  return countries;
}

/** The atlas is drawn on a sphere: its rings jump at the antimeridian, and Antarctica's goes round the pole. */
function flatten(ring: Position[]): Position[] {
  const [startLon = 0, startLat = 0] = ring[0] ?? [];
  let lon = startLon;
  const flat = ring.map((position) => {
    const next = near(lon, position);
    lon = next[0];
    return next;
  });
  const roundThePole = Math.abs(lon - startLon) > 180;
  return roundThePole ? [...flat, [lon, -90], [startLon, -90], [startLon, startLat]] : flat;
}
