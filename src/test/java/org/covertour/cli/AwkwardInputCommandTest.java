package org.covertour.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What people bring, and the right result for each. On the equator, 0.01 degrees of longitude are 1,113.2 m. */
class AwkwardInputCommandTest extends CommandFixture {
    private Path table(String name, String rows) throws Exception {
        return file(name + ".csv", rows.replace('/', '\n'));
    }

    private Path features(String members, String... features) throws Exception {
        return file(
                "district.geojson",
                "{'type':'FeatureCollection'," + members + "'features':[" + String.join(",", features) + "]}");
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type + "','coordinates':"
                + coordinates + "}}";
    }

    private static List<String> served(JsonNode result) {
        return first(result)
                .get("allocation")
                .propertyStream()
                .map(entry -> entry.getKey())
                .toList();
    }

    @Test
    void aPointJustOutOfReachIsListedWithTheRadiusThatWouldReachIt() throws Exception {
        Path district = table("a", "id,role,lon,lat/s,site,30,0/near,demand,30.01,0/far,demand,30.0467,0");

        JsonNode result = solve("{} --radius 5km", district);

        assertThat(served(result)).containsExactly("near");
        assertThat(result.at("/unreachable/0/nearestSite").asText()).isEqualTo("s");
        assertThat(result.at("/unreachable/0/distance").asDouble()).isCloseTo(5198.6, within(0.1));
        assertThat(result.get("radiusForAll").asDouble()).isCloseTo(5198.6, within(1.0));
        assertThat(run("solve {} --radius 5km", district).words())
                .contains("A radius of 5.199 km would reach everyone", "far 1 s 5.199 km");
    }

    @Test
    void noPointInReachAndNoRadiusBothGiveTheRadiusNeeded() throws Exception {
        Path district = table("a", "role,lon,lat/site,30,0/demand,30.0467,0");

        assertThat(run("solve {} --radius 5km", district).expect(3).err()).containsPattern("5\\.?(19|2)");
        assertThat(refusal("{}", district)).containsPattern("smallest radius that reaches everyone is 5\\.?(19|2)");
    }

    @Test
    void theSmallestDistrictsHaveTheirPlan() throws Exception {
        assertThat(objective(first(solve("{} --radius 1km", table("one", "lon,lat/30,0"))), "tourLength"))
                .isZero();
        assertThat(objective(first(solve("{} --radius 1km", table("two", "lon,lat/30,0/30.1,0"))), "tourLength"))
                .isCloseTo(22263.9, within(0.1));
        assertThat(stops(first(
                        solve("{} --radius 50km", table("all", "lon,lat,required/30,0,yes/30.1,0,1/30.2,0,TRUE")))))
                .hasSize(3);
        assertThat(stops(first(solve("--sites {} --steps 30", table("sites", "lon,lat/30,0/30.1,0")))))
                .isEmpty();
    }

    @Test
    void swappedAxesAreRefused() throws Exception {
        assertThat(refusal(
                        "--sites {} --demand {} --radius 5km",
                        table("s", "lon,lat/-1.6,6.7/-1.61,6.72"),
                        table("d", "lon,lat/6.7,-1.6/6.71,-1.62")))
                .contains("latitude and longitude look swapped", "s.csv", "d.csv");
    }

    @Test
    void metresNeedASystemAndEachLayerMayHaveItsOwn() throws Exception {
        // Both are (33, 0): UTM 36's central meridian, and 33 degrees of the equator in Web Mercator.
        Path sites = features(
                "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::3857'}},",
                feature("", "Point", "[3673543.196,0]"));
        Path demand = table("d", "x,y/500000,0");

        assertThat(objective(
                        first(solve("--sites {} --demand {} --crs EPSG:32636 --radius 10", sites, demand)),
                        "allocationDistance"))
                .isLessThan(0.01);
        assertThat(refusal("--sites {} --demand {} --radius 10", sites, demand))
                .contains("d.csv", "not longitude and latitude", "--crs");
    }

    @Test
    void theAntimeridianIsNoBarrier() throws Exception {
        Path drawn = folder.resolve("plan.geojson");

        JsonNode plan =
                first(solve("{} --radius 1km --out {}", table("a", "lon,lat/179.99,-16.8/-179.99,-16.8"), drawn));

        assertThat(objective(plan, "tourLength") / 2).isCloseTo(2132, within(0.5));
        List<JsonNode> lines = MAPPER.readTree(drawn.toFile()).findValues("geometry").stream()
                .filter(geometry -> geometry.path("type").asText().equals("MultiLineString"))
                .flatMap(geometry -> geometry.get("coordinates").valueStream())
                .toList();
        assertThat(lines)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line)
                        .allSatisfy(position -> assertThat(position.get(0).asDouble())
                                .isCloseTo(line.at("/0/0").asDouble(), within(0.1))));
    }

    @Test
    void idsStayAsTheyAreAndPlacesInOneSpotAreAllKept() throws Exception {
        List<String> ids = List.of("'007'", "'07'", "7", "123456789012345678", "123456789012345679");
        Path district = features(
                "",
                ids.stream().map(id -> feature("'id':" + id, "Point", "[30,0]")).toArray(String[]::new));

        assertThat(served(solve("{} --radius 1km", district)))
                .containsExactly("007", "07", "7", "123456789012345678", "123456789012345679");
    }

    @Test
    void aSiteAndAPointMayShareAnId() throws Exception {
        JsonNode result = solve("{} --radius 5km", table("a", "id,role,lon,lat/1,site,30,0/1,demand,30.01,0"));

        assertThat(first(result).at("/allocation/1").asText()).isEqualTo("1");
        assertThat(objective(first(result), "allocationDistance")).isCloseTo(1113.2, within(0.1));
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void repeatedIdsAreMadeDistinct() throws Exception {
        JsonNode result = solve("{} --radius 5km", table("a", "id,lon,lat/a,30,0/a,30.01,0/a-2,30.02,0"));

        assertThat(served(result)).containsExactly("a", "a-3", "a-2");
        assertThat(texts(warning(result, "repeated-id").get("where"))).containsExactly("a.csv, row 3 (a-3)");
    }

    @Test
    void rowsWithNoPlaceAreCountedAndNamed() throws Exception {
        Path sites = features(
                "", feature("", "Point", "[30,0]"), "{'type':'Feature','properties':{'name':'Lost'},'geometry':null}");
        Path demand = table("d", "name,lon,lat/Here,30,0/Blank,,/Zero,0,0");

        Outcome outcome = run("solve --json --sites {} --demand {} --radius 5km", sites, demand)
                .expect(0);

        JsonNode result = MAPPER.readTree(outcome.out());
        assertThat(served(result)).containsExactly("1");
        assertThat(warning(result, "no-coordinates").get("count").asInt()).isEqualTo(3);
        assertThat(texts(warning(result, "no-coordinates").get("where")))
                .containsExactly("district.geojson, feature 2 (Lost)", "d.csv, row 3 (Blank)", "d.csv, row 4 (Zero)");
        assertThat(outcome.err()).containsOnlyOnce("d.csv, row 3 (Blank)");
        assertThat(result.get("unreachable"))
                .map(point -> String.join(" ", texts(point)))
                .containsExactly("2 null null", "3 null null");
    }

    @Test
    void aVillageWithNoPlaceIsOutOfReachEverywhere() throws Exception {
        Path saved = folder.resolve("plan.json");
        Path problem = file("a.json", """
        {'metric':'geodesic','sites':[{'x':30,'y':0}],
         'demand':[{'x':30,'y':0},{'x':30.1,'y':0},{'id':'lost','x':-1.79769e308,'y':-1.79769e308}]}""");
        Path district = table("a", "id,role,lon,lat/1,both,30,0/2,demand,30.1,0/lost,both,,");

        for (Path input : List.of(problem, district)) {
            JsonNode result = solve("{} --radius 5km --out {}", input, saved);
            assertThat(result.get("unreachable").findValuesAsText("id")).containsExactly("2", "lost");
            assertThat(result.get("radiusForAll").asDouble()).isCloseTo(11_132, within(1.0));
            assertThat(warning(result, "no-coordinates").get("count").asInt()).isEqualTo(1);
            for (String extension : List.of("geojson", "gpkg", "csv", "xlsx", "gpx", "kml", "html")) {
                assertThat(run("show {} {} --out {}", saved, input, folder.resolve("plan." + extension))
                                .expect(0)
                                .words())
                        .contains("lost 1 not known");
            }
        }
    }

    @Test
    void blanksGetTheirDefaultsWithAWarning() throws Exception {
        JsonNode result = solve(
                "{} --radius 1km", table("a", "lon,lat,fixedCost,population/30,0,10,/31,0,,/32,0,20,5/33,0,90,6"));

        assertThat(objective(first(result), "buildingCost")).isEqualTo(10 + 20 + 20 + 90);
        assertThat(first(result).at("/stopTime/1").asInt()).isEqualTo(1);
        assertThat(warning(result, "blank-population").get("count").asInt()).isEqualTo(2);
        assertThat(warning(result, "blank-fixed-cost").get("count").asInt()).isEqualTo(1);
    }

    @Test
    void allBadNumbersAreNamedTogether() throws Exception {
        Path district = file("a.csv", "lon,lat,fixedCost,population\n30.5,0,n/a,5\n31.5,0,3,-4\n32.5,0,3,1.200\n");

        assertThat(refusal("{} --radius 1km", district))
                .contains(
                        "a.csv, row 2, fixedCost, \"n/a\": this is not a number",
                        "a.csv, row 3, population, \"-4\": it cannot be negative",
                        "a.csv, row 4, population, \"1.200\": this could mean 1.2 or 1200");
    }

    @Test
    void numbersAsTextAreRead() throws Exception {
        Path district = features(
                "",
                feature("'population':'1200'", "Point", "[30,0]"),
                feature("'population':'1,200'", "Point", "[31,0]"),
                feature("'population':'1 200'", "Point", "[32,0]"));

        assertThat(texts(first(solve("{} --radius 1km", district)).get("stopTime")))
                .containsExactly("1200", "1200", "1200");
    }

    @Test
    void theColumnsChosenAreShownAndCanBeChanged() throws Exception {
        Path district = table("a", "ROLE,Population,fixed_cost,Latitude,lng,Children/both,10,7,0,30,4");

        assertThat(run("solve {} --radius 1km", district).expect(0).complaints())
                .contains("role=ROLE, population=Population, fixedCost=fixed_cost, x=lng, y=Latitude");
        assertThat(first(solve("{} --radius 1km --field population=Children", district))
                        .at("/stopTime/1")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aFileAsPeopleSaveItGivesThePlanOfTheCleanOne() throws Exception {
        String clean = "id,lon,lat,population\nÁvila,-4.7,40.65,1200\nLeón,-4.68,40.66,35\nJaén,-4.5,40.7,480\n";
        String spanish = clean.replace("lon,lat", "LONGITUD_ETRS89,LATITUD_ETRS89")
                .replace(',', ';')
                .replace('.', ',')
                .replace("1200", "1.200");
        JsonNode expected = solve("{} --radius 5km", file("clean.csv", clean)).get("plans");

        for (byte[] saved : List.of(
                spanish.getBytes(ISO_8859_1),
                ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
                clean.getBytes(UTF_16),
                ("\uFEFF" + clean.replace(',', '\t')).getBytes(UTF_16LE),
                ("Towns of the province,,,\n\n" + clean.replace("\nL", "\n,,,\n\nL") + ",,,\n").getBytes(UTF_8))) {
            assertThat(solve("{} --radius 5km", Files.write(folder.resolve("saved.csv"), saved))
                            .get("plans"))
                    .isEqualTo(expected);
        }
    }

    @Test
    void oddButSoundGeoJsonIsRead() throws Exception {
        Path district = features(
                "'bbox':[0,0,1,1],'made':{'by':['hand']},",
                feature("", "Point", "[30,0,1500]"),
                feature("", "MultiPoint", "[[31,0]]"),
                feature("'role':'demand'", "Polygon", "[[[30,0],[30.01,0],[30,0.01],[30,0]]]"),
                feature("'role':'demand'", "Polygon", "[[[31,0],[31,0.01],[31.01,0],[31,0]]]"));

        JsonNode result = solve("{} --radius 2km", district);

        assertThat(first(result).get("allocation").toString())
                .isEqualTo("{\"1\":\"1\",\"2\":\"2\",\"3\":\"1\",\"4\":\"2\"}");
        assertThat(result.get("warnings")).isEmpty();
        assertThat(served(solve("{} --radius 1km", file("bare.geojson", feature("'id':'x'", "Point", "[30,0]")))))
                .containsExactly("x");
    }

    @Test
    void aSelfCrossingPolygonIsRepaired() throws Exception {
        JsonNode result = solve(
                "{} --radius 1km",
                features("", feature("'name':'Bow'", "Polygon", "[[[30,0],[31,1],[31,0],[30,1],[30,0]]]")));

        assertThat(served(result)).containsExactly("1");
        assertThat(texts(warning(result, "polygon-repaired").get("where")))
                .containsExactly("district.geojson, feature 1 (Bow)");
    }

    @Test
    void hugeCostsBesideTinyWeightsAndDistancesLoseNothing() throws Exception {
        Path problem = file("a.json", """
                {'depot':'d','radius':0.5,'demand':[{'x':0.8,'y':0}],'sites':[{'id':'d','x':0,'y':0,'fixedCost':5e12},
                 {'id':'near','x':0.4,'y':0,'fixedCost':900},{'id':'far','x':0.8,'y':0,'fixedCost':200}]}""");

        for (String solver : List.of("exact", "heuristic")) {
            String line = "{} --weighted-sum --steps 5 --solver " + solver + " --weights ";
            assertThat(stops(first(solve(line + "1,0.001,0,0", problem)))).containsExactly("d", "near");
            assertThat(stops(first(solve(line + "1,0.001,0,1", problem)))).containsExactly("d", "far");
        }
    }

    @Test
    void aPointNearByAirMayBeFarByRoad() throws Exception {
        Path places = table("a", "id,role,lon,lat/s,both,30,0/v,demand,30.036,0");
        Path roads = table("r", "wkt,name/\"LINESTRING (30 0, 30 0.0225, 30.036 0.0225, 30.036 0)\",loop");

        JsonNode byRoad = solve("{} --roads {} --radius 5km", places, roads);
        JsonNode byAir = solve("{} --roads {} --radius 5km --access-distance straight", places, roads);

        assertThat(byRoad.at("/unreachable/0/distance").asDouble()).isCloseTo(8983, within(2.0));
        assertThat(texts(byRoad.get("distance"))).containsExactly("road", "road");
        assertThat(served(byAir)).containsExactly("s", "v");
        assertThat(texts(byAir.get("distance"))).containsExactly("road", "straight");
    }

    @Test
    void roadsThatStopShortAreJoinedAndASiteCutOffIsNamed() throws Exception {
        String rows = "id,role,lon,lat,required/d,depot,30,0,no/near,demand,30,0,/e,site,30.2,0,";
        Path roads = table("r", "wkt,name/\"LINESTRING (30 0, 30.1 0)\",west/\"LINESTRING (30.1003 0, 30.2 0)\",east");
        Path required = table("a", rows + "yes");

        assertThat(stops(first(solve("{} --roads {} --radius 1km", required, roads))))
                .containsExactly("d", "e");
        assertThat(run("solve {} --roads {} --radius 1km --road-tolerance 10m", required, roads)
                        .expect(3)
                        .err())
                .contains("--road-tolerance");
        JsonNode result = solve("{} --roads {} --radius 1km --road-tolerance 10m", table("b", rows + "no"), roads);
        assertThat(texts(result.at("/warnings/0/where"))).containsExactly("e");
    }

    @Test
    void distanceTablesNeedNoCoordinates() throws Exception {
        JsonNode result = solve(
                "--sites {} --demand {} --travel {} --access {} --distance-unit km --radius 2km",
                table("s", "id,name/a,A/b,B"),
                table("d", "id,population/p,3/q,4"),
                table("t", "origin,destination,distance/a,b,7/b,a,9"),
                table("w", "id,a,b/p,1,5/q,,2"));

        assertThat(objective(first(result), "tourLength")).isEqualTo(16_000);
        assertThat(objective(first(result), "allocationDistance")).isEqualTo(11_000);
        assertThat(texts(result.get("distance"))).containsExactly("given", "given");
    }

    @Test
    void aNameStaysText() throws Exception {
        Path report = folder.resolve("plan.html");
        Path sheet = folder.resolve("plan.csv");
        Path district = table("a", "name,lon,lat/<img src=x onerror=alert(1)>,30,0/=1+1,31,0/A\u001b[2JB,32,0");

        Outcome outcome = run("solve {} --radius 1km --out {} --out {}", district, report, sheet)
                .expect(0);

        assertThat(outcome.out()).contains("=1+1").doesNotContain("\u001b");
        assertThat(Files.readString(report)).contains("&lt;img src=x").doesNotContain("<img src=x");
        assertThat(Files.readString(sheet)).contains("=1+1").doesNotContainPattern(",\"?=1");
    }
}
