package org.covertour.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.Grids;
import org.covertour.io.read.ReadLimits;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Warning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PopulationGridTest {
    @TempDir
    Path folder;

    private Path grid;

    /** Two people in each of 100 by 50 cells of about 111 m. */
    @BeforeEach
    void writeGrid() throws IOException {
        grid = Grids.write(Grids.of(30, 0.05, 0.001, 100, 50, (x, y) -> 2), folder.resolve("people.tif"));
    }

    private OpenDataFiles files() {
        return new OpenDataFiles().with(FileRole.POPULATION, grid);
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static double people(District district) {
        return district.demand().stream().mapToDouble(Settlement::population).sum();
    }

    @Test
    void withNoVillagesEverySquareIsAPointAndASite() {
        District district = files().read("{'cell': '1km'}");
        assertThat(people(district)).isEqualTo(10_000);
        assertThat(district.demand())
                .hasSize(12 * 6)
                .hasSameSizeAs(district.sites())
                .noneMatch(Settlement::unlisted);
        assertThat(people(files().read("{'bbox': [30.01, 0.01, 30.03, 0.02]}"))).isEqualTo(2 * 20 * 10);
    }

    @Test
    void aCellCountsIfItsCentreIsInsideTheBoundary() throws IOException {
        Path triangle = text(
                "b.geojson",
                "{\"type\": \"Polygon\", \"coordinates\": [[[30, 0], [30.0102, 0], [30, 0.0102], [30, 0]]]}");
        assertThat(people(files().with(FileRole.BOUNDARY, triangle).read("{'clip': true}")))
                .isEqualTo(2 * 55);
    }

    @Test
    void thePeopleJustOutsideAnOutlineAreToldOf() throws IOException {
        Path strip = text(
                "b.geojson",
                "{\"type\": \"Polygon\", \"coordinates\": [[[29, -1], [30.05, -1], [30.05, 1], [29, 2], [29, -1]]]}");
        List<String> steps = new ArrayList<>();
        DistrictReader.read(
                DistrictFiles.NONE.with(FileRole.POPULATION, grid).with(FileRole.BOUNDARY, strip),
                ImportOptions.fromJson("{\"clip\": true}".getBytes(StandardCharsets.UTF_8)),
                ReadLimits.standard(),
                layer -> {},
                new ImportProgress() {
                    @Override
                    public void step(Message words) {
                        steps.add(words.toString());
                    }
                });
        assertThat(steps).hasSize(2);
        assertThat(steps.get(0)).contains("500 people live within 500 m outside");
        assertThat(steps.get(1)).contains("5,000 people");
    }

    @Test
    void villagesGetThePeopleNearThemAndKeepFiguresOfTheirOwn() throws IOException {
        Path villages = text("v.csv", "id,lon,lat,population\na,30.025,0.025,\nb,30.075,0.025,7\n");
        District district = files().with(FileRole.DEMAND, villages).read();
        double disc = 2 * Math.PI * 2000 * 2000 / (111.32 * 110.57);
        assertThat(district.demand().get(0).population()).isCloseTo(disc, within(0.01 * disc));
        assertThat(district.demand().get(1).population()).isEqualTo(7);
        assertThat(people(district)).isEqualTo(10_000 - district.demand().get(0).population() + 7);
        assertThat(district.demand().subList(2, district.demand().size()))
                .isNotEmpty()
                .allMatch(Settlement::unlisted);
        assertThat(district.sites()).hasSameSizeAs(district.demand());
        assertThat(district.warnings()).extracting(Warning::code).containsExactly("people-unlisted", "people-differ");
        assertThat(OpenDataFiles.stored(district)).isEqualTo(district);
        assertThat(files().with(FileRole.DEMAND, villages)
                        .with(FileRole.SITES, villages)
                        .read()
                        .sites())
                .hasSize(2);
    }

    @Test
    void withRoadsVeryManySquaresAreThinnedAsSitesButNobodyIsLost() throws IOException {
        grid = Grids.write(Grids.of(30, 0.06, 0.001, 100, 60, (x, y) -> 2), grid);
        Path road = text("r.geojson", "{\"type\": \"LineString\", \"coordinates\": [[30, 0], [30.1, 0]]}");
        District district = files().with(FileRole.ROADS, road).read("{'cell': 100}");
        assertThat(people(district)).isEqualTo(12_000);
        assertThat(district.sites()).hasSizeBetween(1500, 3000);
        assertThat(district.warnings()).extracting(Warning::code).containsExactly("sites-thinned");
        assertThat(files().with(FileRole.ROADS, road)
                        .read("{'cell': 100, 'keep': ['squares']}")
                        .sites())
                .hasSize(6000);
    }

    @Test
    void aProjectedGridLosesNobody() throws IOException {
        grid = Grids.converted(
                "gdal_translate",
                grid,
                "-a_srs EPSG:32636 -a_ullr 600000 -1700000 610000 -1705000",
                folder.resolve("utm.tif"));
        assertThat(people(files().read("{'bbox': '33,-16,35,-15'}"))).isEqualTo(10_000);
    }

    @Test
    void whatIsNotThisDistrictsPeopleIsRefused() throws IOException {
        assertThatThrownBy(() -> files().read("{'bbox': '10,10,11,11'}")).hasMessageContaining("misses the district");
        assertThatThrownBy(() -> files().with(FileRole.DEMAND, text("v.csv", "lon,lat\n10,10\n"))
                        .read())
                .hasMessageContaining("misses the district");
        grid = Grids.converted(
                "gdal_translate",
                grid,
                "-b 1 -b 1 -b 1 -ot Byte -a_nodata none -co PHOTOMETRIC=RGB",
                folder.resolve("map.tif"));
        assertThatThrownBy(() -> files().read()).hasMessageContaining("colours");
        grid = Grids.write(Grids.of(30, 0.1, 0.001, 100, 100, (x, y) -> 900), folder.resolve("thick.tif"));
        assertThatThrownBy(() -> files().read()).hasMessageContaining("densities");
        assertThat(people(files().read("{'keep': ['densities']}"))).isEqualTo(9_000_000);
    }

    @Test
    void facilitiesStandBesideVillagesThatStaySites() throws IOException {
        District district = new OpenDataFiles()
                .with(FileRole.DEMAND, text("v.csv", "name,lon,lat,population\nA,30,1,5\nB,30.1,1,6\n"))
                .with(FileRole.FACILITIES, text("f.csv", "name,lon,lat\nClinic,30.05,1\n"))
                .read();
        assertThat(district.sites())
                .extracting(site -> site.id() + " " + site.existing())
                .containsExactly("1 false", "2 false", "f1 true");
        assertThat(district.demand()).hasSize(2);
        assertThat(district.warnings()).isEmpty();
    }
}
