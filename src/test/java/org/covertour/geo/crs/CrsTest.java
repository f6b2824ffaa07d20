package org.covertour.geo.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import org.covertour.geo.Gdal;
import org.covertour.geo.Metric;
import org.covertour.travel.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

class CrsTest {
    /** Where a datum differs from WGS 84, the two libraries may choose published shifts that differ by metres. */
    @ParameterizedTest
    @CsvSource({
        "32630, -1.6, 6.7, 0.01",
        "32737, 36.8, -1.3, 0.01",
        "3857, 24.9, 60.2, 0.01",
        "3035, 13.4, 52.5, 0.01",
        "2263, -73.9, 40.7, 3",
        "5070, -100, 40, 3",
        "27700, -1.98, 50.72, 5",
        "28992, 4.9, 52.4, 5",
        "2056, 7.4, 46.9, 5",
        "21037, 36.8, -1.3, 15",
        "5880, -40, -12, 1",
        "29873, 116, 5.5, 5",
        "3994, 170, -45, 0.01",
        "5513, 14.4, 50.1, 5",
        "9377, -73, 5, 0.01",
        "9678, 90.4, 23.8, 5",
        "24878, -77, -12, 5",
        "21897, -74, 4.6, 5",
        "2053, 28, -26, 1",
        "27200, 174.8, -41.3, 5"
    })
    void aCodeOrADefinitionPutsAPlaceWhereGdalDoes(int code, double longitude, double latitude, double metres)
            throws Exception {
        String system = "EPSG:" + code;
        Scanner moved = new Scanner(
                Gdal.run(longitude + " " + latitude + "\n", "gdaltransform", "-s_srs", "EPSG:4326", "-t_srs", system));
        Point projected = Sketch.degrees(Double.parseDouble(moved.next()), Double.parseDouble(moved.next()));
        String esri = Gdal.run("", "gdalsrsinfo", "-o", "wkt_esri", system);
        for (Crs crs : List.of(Crs.parse(system), Crs.fromWkt(esri))) {
            assertThat(Metric.GEODESIC.distance(
                            crs.toWgs84(projected).getCoordinate(), new Coordinate(longitude, latitude)))
                    .as(crs.name())
                    .isLessThan(metres);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "epsg:32630",
                "32630",
                "urn:ogc:def:crs:EPSG::32630",
                "urn:ogc:def:crs:EPSG:6.6:32630",
                "http://www.opengis.net/def/crs/EPSG/0/32630"
            })
    void aCodeIsKnownInEverySpelling(String spelling) {
        assertThat(Crs.parse(spelling).name()).isEqualTo("EPSG:32630");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:1",
                "UTM",
                "UTM 43",
                "UTM 61N",
                "EPSG:4978",
                "EPSG:31300",
                "ESRI:4812",
                "PROJCS[\"cut short\",",
                "LOCAL_CS[\"site grid\"]",
                "+proj=longlat +nadgrids=a.gsb"
            })
    void whatCannotBeUsedIsRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Crs.parse(text))
                .withMessageStartingWith("the coordinate system ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTM 43N                               | 32643
            utm43n                                | 32643
            UTM zone 36 South                     | 32736
            Zone 36S UTM                          | 32736
            UTM 36M                               | 32736
            UTM 43R                               | 32643
            WGS 84 / UTM zone 30N                 | 32630
            WGS_1984_UTM_Zone_30N                 | 32630
            UTM zona 18 sur (WGS84)               | 32718
            Arc 1960 / UTM zone 37S               | 21037
            UTM 37S, Arc 1960                     | 21037
            EPSG 32630                            | 32630
            +init=epsg:32630                      | 32630
            British National Grid                 | 27700
            +proj=utm +zone=36 +south +ellps=WGS84 | 32736
            +proj=merc +lon_0=100 +lat_ts=-41 +a=6378137 +rf=298.257223563 | 3994
            """)
    void aNameMeansWhatItsCodeDoes(String name, String code) {
        Point point = Sketch.degrees(400_000, name.startsWith("British") ? 300_000 : 8_900_000);
        assertThat(Crs.parse(name).toWgs84(point).distance(Crs.parse(code).toWgs84(point)))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:27700     | 400000  | 300000   |
            EPSG:32630     | 900000  | 700000   |
            EPSG:21037     | 250000  | 9850000  |
            UTM 36S        | 400000  | 9500000  |
            EPSG:32636     | 696436  | -1751447 |
            EPSG:32736     | 400000  | 10400000 |
            EPSG:32636     | -1751447 | 696436  | OUTSIDE_AREA
            EPSG:27700     | 400000  | 3000000  | OUTSIDE_AREA
            UTM 36N        | 400000  | 9900000  | OUTSIDE_AREA
            UTM 43S        | 600000  | 3800000  | UTM_BAND
            EPSG:2244      | 328000  | 1500000  | WITHDRAWN
            +proj=robin    | 400000  | 300000   | PROJECTION
            +proj=utm +zone=36 +ellps=clrk80 | 400000 | 300000 | DATUM
            """)
    void aDoubtIsRaisedOnlyWithCause(String name, double x, double y, Doubt doubt) {
        Crs crs = Crs.parse(name);
        assertThat(crs.doubts(crs.toWgs84(Sketch.degrees(x, y)).getCoordinate()))
                .isEqualTo(doubt == null ? Set.of() : Set.of(doubt));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wkt1", "wkt2", "wkt_esri"})
    void aDefinitionWithoutItsCodeKeepsItsDatumAndItsArea(String dialect) throws IOException {
        Crs crs = Crs.fromWkt(
                Gdal.run("", "gdalsrsinfo", "-o", dialect, "EPSG:21037").replace("21037", "0"));
        Point point = Sketch.degrees(250_000, 9_850_000);

        assertThat(crs.toWgs84(point).distance(Crs.parse("21037").toWgs84(point)))
                .isLessThan(1e-4);
        assertThat(crs.area()).isEqualTo(Crs.parse("21037").area()).contains("Kenya");
    }

    @Test
    void degreesOnWgs84AreLeftAlone() {
        assertThat(Crs.parse("urn:ogc:def:crs:OGC:1.3:CRS84")).isSameAs(Crs.WGS84);
    }
}
