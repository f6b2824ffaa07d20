package org.covertour.io.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.geo.Gdal;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.Grids;
import org.covertour.io.importing.DistrictFiles;
import org.covertour.io.importing.ImportOptions;
import org.covertour.io.importing.ImportProgress;
import org.covertour.io.importing.OpenDataFiles;
import org.covertour.io.importing.OpenDataOutline;
import org.covertour.io.json.ScenarioJson;
import org.covertour.io.read.ReadLimits;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Warning;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmImportTest {
    @TempDir
    Path folder;

    /** A main road through two villages, a lane that crosses it with no node, and a hamlet far outside the area Bémba. */
    private static Extract valley() {
        return new Extract()
                .node(1, 0, 0, "place=village,name=West,population=1 200")
                .node(2, 20, 0, "ford=yes")
                .node(3, 40, 0, "place=town,name=East")
                .node(4, 30, -5, "")
                .node(5, 30, 5, "amenity=school")
                .node(6, 1, 1, "amenity=hospital,name=Mercy")
                .node(7, 0.5, 0.5, "")
                .node(8, 2, 0.5, "")
                .node(9, 1, 2, "")
                .node(10, 500, 0, "place=hamlet")
                .node(11, 400, 0, "")
                .node(12, 10, 0, "")
                .node(13, 40, 5, "")
                .node(20, -10, -10, "")
                .node(21, 50, -10, "")
                .node(22, 50, 10, "")
                .node(23, -10, 10, "")
                .node(30, 39, 1, "")
                .node(31, 41, 1, "")
                .node(32, 40, 2, "")
                .way(1, "highway=primary", 1, 12, 2, 3, 11, 10)
                .way(2, "highway=residential", 4, 5, 13, 3)
                .way(3, "amenity=hospital", 7, 8, 9, 7)
                .way(4, "", 20, 21, 22)
                .way(5, "", 22, 23, 20)
                .way(6, "healthcare=clinic", 30, 31, 32, 30)
                .way(7, "waterway=river", 20, 22)
                .way(8, "highway=proposed", 1, 4)
                .relation(1, "boundary=administrative,name=Bémba", 4, 5);
    }

    private District read(Path file, String options) {
        return new OpenDataFiles().with(FileRole.OSM, file).read(options);
    }

    private Path pbf(Extract extract) throws IOException {
        return extract.pbf(folder.resolve("valley.osm.pbf"), true);
    }

    @Test
    void anAreaGivesItsVillagesFacilitiesAndRoadsInBothFormats() throws IOException {
        District district = read(pbf(valley()), "{'area': 'bemba'}");
        assertThat(district.name()).isEqualTo("Bémba");
        assertThat(district.attribution()).contains("OpenStreetMap contributors");
        assertThat(district.demand())
                .extracting(point -> point.id() + " " + point.population())
                .containsExactly("n1 1200.0", "n3 1.0");
        assertThat(district.sites())
                .extracting(site -> site.id() + (site.existing() ? " stands" : ""))
                .containsExactly("n6 stands", "w6 stands", "n1", "n3", "n5");
        assertThat(district.roads())
                .allMatch(road -> road.geometry().getEnvelopeInternal().getMaxX() < 30.41);
        assertThat(district.warnings())
                .extracting(Warning::code)
                .containsExactlyInAnyOrder("blank-population", "ways-unbuilt");
        assertThat(district.terrain()).isNull();
        assertThat(read(valley().xml(folder.resolve("valley.osm")), "{'area': 'Bémba'}"))
                .isEqualTo(district);
        assertThat(OpenDataFiles.stored(district)).isEqualTo(district);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void xmlAsAnEditorSavesItGivesTheSame(String encoding) throws IOException {
        Path clean = valley().xml(folder.resolve("valley.osm"));
        District district = read(clean, "{'area': 'Bémba'}");
        Files.writeString(clean, "\uFEFF" + Files.readString(clean).replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(read(clean, "{'area': 'Bémba'}")).isEqualTo(district);
    }

    @ParameterizedTest
    @CsvSource({"1,true", "1,false", "3,true", "3,false"})
    void skippingBlocksLosesNothing(int elements, boolean sorted) throws IOException {
        for (String region : List.of("{'area': 'Bémba'}", "{'bbox': '29.99,-0.01,30.05,0.01'}")) {
            assertThat(read(pbf(valley().inBlocksOf(elements, sorted)), region))
                    .isEqualTo(read(valley().xml(folder.resolve("valley.osm")), region));
        }
    }

    @Test
    void anOutlineListsTheWholeAreasByKeysThatFindThem() throws IOException {
        Path file = pbf(valley().relation(2, "boundary=administrative,name=Bémba,admin_level=8", 3)
                .relation(3, "boundary=administrative,name=Abroad", 4, 99));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OpenDataOutline.write(
                DistrictFiles.NONE.with(FileRole.OSM, file).with(FileRole.ELEVATION, file),
                ImportOptions.NONE,
                ReadLimits.standard(),
                ImportProgress.NONE,
                out);
        JsonNode outline = new ObjectMapper().readTree(out.toByteArray());
        assertThat(outline.get("areas").findValuesAsText("area")).containsExactly("Bémba@r2", "Bémba@r1");
        assertThat(outline.at("/areas/1/bbox").toString()).isEqualTo("[29.99,-0.01,30.05,0.01]");
        assertThat(outline.get("extents").toString()).isEqualTo("{\"osm\":[30.0,0.0,30.5,0.0]}");
        assertThat(outline.get("faults").findValuesAsText("code")).containsExactly("not-a-grid");
        assertThat(read(file, "{'area': 'Bémba@r1'}").demand()).hasSize(2);
    }

    @Test
    void gdalFindsTheSameInOurOwnPbf() throws Exception {
        assertThat(Gdal.features(
                                pbf(new Extract()
                                                .node(1, 0, 0, "")
                                                .node(3, 40, 0, "place=town,name=East")
                                                .way(1, "highway=track", 1, 3))
                                        .toString(),
                                "points")
                        .get("points"))
                .anyMatch(point -> "East".equals(point.get("name"))
                        && point.get(Gdal.SHAPE).equals("POINT (30.04 0.0)"));
    }

    @Test
    void roadsJoinOnlyAtSharedNodesAndAFordOnANodeCloses() throws IOException {
        District district = read(pbf(valley()), "{'bbox': '29.99,-0.01,30.05,0.01'}");
        Scenario scenario = ScenarioJson.override(district.scenario(), Map.of("radius", "1km", "depot", "n1"));
        Problem problem = Problems.build(district, scenario);
        assertThat(problem.travel().length(2, 4)).isCloseTo(50 * 111.32 + 5 * 110.57, within(2.0));
        assertThat(problem.drivingHours(2, 3)).isCloseTo(4.4528 / 60, within(1e-4));
        assertThat(Problems.build(district, scenario.with(ScenarioSettings.SEASON, "wet"))
                        .sites())
                .extracting(Site::id)
                .containsExactly("n6", "w6", "n1");
    }

    @Test
    void otherFilesGoBeforeTheExtract() throws IOException {
        Path villages = Files.writeString(folder.resolve("v.csv"), "id,lon,lat,population\na,30.01,0,9\n");
        District district = new OpenDataFiles()
                .with(FileRole.OSM, pbf(valley()))
                .with(FileRole.DEMAND, villages)
                .with(
                        FileRole.ELEVATION,
                        Grids.write(
                                Grids.of(29.9, 0.1, 0.01, 20, 20, (x, y) -> 100 * x - 2900), folder.resolve("dem.tif")))
                .read();
        assertThat(district.demand()).extracting(Settlement::id).containsExactly("a");
        assertThat(district.sites()).extracting(CandidateSite::id).containsExactly("a", "n6", "w6", "n5");
        assertThat(district.terrain().barriers()).hasSize(1);
        assertThat(OpenDataFiles.stored(district)).isEqualTo(district);
    }

    @Test
    void aVillageJustOffTheCoastComesAshore() throws IOException {
        Extract island = new Extract()
                .node(1, 0, 0, "")
                .node(2, 20, 0, "")
                .node(3, 20, 20, "")
                .node(4, 0, 20, "")
                .node(5, 10, -0.5, "place=village")
                .node(6, 10, 9, "amenity=clinic")
                .way(1, "natural=coastline", 1, 2, 3);
        Path dem = Grids.write(Grids.of(29.8, 0.2, 0.01, 40, 40, (x, y) -> 0), folder.resolve("dem.tif"));
        Path file = pbf(island);
        OpenDataFiles files = new OpenDataFiles().with(FileRole.OSM, file).with(FileRole.ELEVATION, dem);
        assertThat(files.read().warnings()).extracting(Warning::code).contains("coast-incomplete");
        pbf(island.way(2, "natural=coastline", 3, 4, 1));
        Problem problem =
                Problems.build(files.read(), ScenarioJson.override(Scenario.EMPTY, Map.of("radius", "15min")));
        assertThat(problem.coverage().reachLink(0, 0))
                .as("the way to the clinic")
                .isNotNegative();
        assertThat(problem.provenance().warnings())
                .extracting(Warning::code)
                .contains("place-moved")
                .doesNotContain("coast-incomplete");
    }

    @Test
    void anAreaThatCannotBeToldIsRefusedWithTheChoices() throws IOException {
        assertThatThrownBy(() -> read(pbf(valley()), "{'area': 'Nowhere'}")).hasMessageContaining("It has Bémba.");
        Path twice = pbf(valley().relation(2, "boundary=administrative,name=Bémba,admin_level=8", 4, 99));
        assertThatThrownBy(() -> read(twice, "{'area': 'Bémba'}")).hasMessageContaining("\"Bémba@r2\" (admin level 8)");
        assertThatThrownBy(() -> read(twice, "{'area': 'Bémba@r2'}")).hasMessageContaining("not whole");
        assertThat(read(twice, "{'area': 'Bémba@r1'}").demand()).hasSize(2);
        assertThatThrownBy(() -> read(twice, "{'bbox': '1,1,2,2'}")).hasMessageContaining("no town or village");
    }

    @Test
    void damagedFilesAreReadOrRefusedAndNothingElse() throws IOException {
        byte[] whole = Files.readAllBytes(valley().pbf(folder.resolve("plain.pbf"), false));
        Path file = Files.write(folder.resolve("fuzzed.pbf"), Arrays.copyOf(whole, whole.length - 9));
        assertThatThrownBy(() -> read(file, "{}")).hasMessageContaining("cut off");
        Random random = new Random(15);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                read(Files.write(file, bytes), trial % 2 == 0 ? "{}" : "{'area': 'Bémba'}");
            } catch (BadInputException e) {
                refused++;
                assertThat(e).isNotInstanceOf(LimitException.class);
                assertThat(e.getCause() instanceof IndexOutOfBoundsException
                                || e.getCause() instanceof NullPointerException)
                        .as("trial %d: %s", trial, e.getCause())
                        .isFalse();
            }
        }
        assertThat(refused).isBetween(50, 550);
    }
}
