import { expect, test } from "vitest";
import { eventsIn } from "../../src/api/imports";
import { EMPTY_IMPORT, layersOf, withFiles } from "../../src/importing/draft";
import { boxText, keptBox } from "../../src/importing/region";

test.each([
  ["malawi-latest.osm.pbf", "osm"],
  ["swaziland_ppp_2020.tif", "population"],
  ["GHS_POP_E2020_R9_C22.tif.zip", "population"],
  ["thailand.tif", "population"],
  ["S12E043.SRTMGL1.hgt.zip", "elevation"],
  ["Copernicus_DSM_COG_10_S12_00_E043_00_DEM.tif", "elevation"],
  ["dem.tif", "elevation"],
  ["ESA_WorldCover_10m.tif", "land-cover"],
  ["2020_walking_only_friction_surface.tif", "friction"],
  ["wetlands.gpkg", "barriers"],
  ["barrios y localidades.csv", "demand"],
])("%s is taken as %s", (name, role) => {
  expect(layersOf(withFiles(EMPTY_IMPORT, [new File([], name)]).draft).map(([taken]) => taken)).toEqual([role]);
});

test("half an event waits for the rest", () => {
  expect(eventsIn('event:progress\ndata:{"activity":"a: b"}\n\n: ping\n\nevent: district\ndata: {"id')).toEqual([
    { name: "progress", data: '{"activity":"a: b"}' },
  ]);
});

test("the map's view becomes a box on the earth, and a text that is no box draws none", () => {
  const bbox = boxText([-190, -12.000049, 43.56, -11.3]);
  expect(keptBox({ ...EMPTY_IMPORT, bbox })).toEqual([-180, -12, 43.56, -11.3]);
  for (const bbox of ["", "43, -12", "44, -12, 43, -11", "43, south, 44, -11"])
    expect(keptBox({ ...EMPTY_IMPORT, bbox })).toBeUndefined();
});
