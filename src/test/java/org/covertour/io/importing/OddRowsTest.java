package org.covertour.io.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.columns.FileRole;
import org.covertour.io.read.ReadLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals, notes, groups and stray points; and the real places that look like them. */
class OddRowsTest extends TableFixture {
    private static final String HEADER = "id,name,lat,lon,pop~";
    private static final String ROW = "V{i},{n},-{y},-{x},{p}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                 | ``                        | ,TOTAL,,,1140                       | total-skipped
            ``                 | ``                        | Total,,,,"1,140"                    | total-skipped
            ``                 | ``                        | ,,,Total général,1140               | total-skipped
            ``                 | ``                        | ,,,,1140                            | total-skipped
            ``                 | ``                        | V5,Jumla,,,1140                     | total-skipped
            ``                 | ``                        | ,Total,,,1200                       | total-skipped
            ``                 | ``                        | ,Grand Total,-12.2,-45.2,1140       | total-skipped
            ``                 | ``                        | V5,Total,-12.2,-45.2,1140           | total-skipped
            ``                 | ``                        | ,Suma,-48.74,-180.74,1140           | total-skipped
            ``                 | ``                        | ,Total,,,1140~,Promedio,-12.2,-45.2,285 | total-skipped
            ``                 | ,Sous-total Nord,,,730    | ,Sous-total Sud,,,410~,Ensemble,,,1140 | total-skipped
            ``                 | ,Hills Total,-12.1,-45.1,730 | ,Vale Total,-12.2,-45.2,410      | total-skipped
            ,Hills,,,730       | ,Vale,,,410               | ``                                  | total-skipped
            D1,Whole district,,,1140 | ``                  | ``                                  | total-skipped
            ``                 | ``                        | Source: census of 2020~* estimate   | note-skipped
            ``                 | ``                        | Fuente,Censo 2020~,,checked in June | note-skipped
            ``                 | ``                        | Made by:,AB,Date:,12/03/2024        | note-skipped
            ``                 | ``                        | Ward,Villages~A,3~B,1               | note-skipped
            ,Upper ward        | Lower ward                | ``                                  | note-skipped
            ``                 | ``                        | ,,,,,,Counts include infants.       | note-skipped
            ``                 | id,name,lat,lon,pop       | ``                                  | header-repeated
            """)
    void totalsAndNotesAreNoPlaces(String above, String between, String below, String code) throws IOException {
        District district = table(HEADER + above + "~" + rows(ROW, 0, 2) + between + "~" + rows(ROW, 2, 4) + below);

        assertVillages(district);
        assertThat(codes(district)).isEqualTo(code);
    }

    @Test
    void notesBesideTheTableAndTotalsLeaveTheIdsAlone() throws IOException {
        String row = "{n},-{y},-{x},{p}";

        District district = table("name,lat,lon,pop~" + rows(row + ",,by the school", 0, 1)
                + rows(row + ",new well", 1, 2) + "Subtotal,,,730~" + rows(row, 2, 4) + "TOTAL,,,1140");

        assertVillages(district);
        assertThat(district.demand()).map(Settlement::id).containsExactly("1", "2", "3", "4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            V5,Total,-12.2,-45.2,200       | ``
            V5,Total,-12.2,-45.2,5000      | ``
            V5,Grand Total,-12.2,-45.2,200 | ``
            V5,Suma,-12.2,-45.2,200        | ``
            V5,Market,-12.2,-45.2,1140     | ``
            ,Media,-12.2,-45.2,200~,Other,-12.2,-45.3,9~,More,-12.2,-45.4,9 | ``
            V5,Total,,,200                 | no-coordinates
            V5,Source du Nil,,,            | no-coordinates blank-population
            V5,Island,-12.6,-43.55,200     | ``
            V5,Island,-14.7,-45.2,200      | ``
            V5,Island,-8.6,-39.7,200       | ``
            V5,Island,-22.2,-45.2,200~V6,Islet,-22.21,-45.22,90 | ``
            V5,Slip or island,-13.2,-45.2,200 | far-point
            """)
    void aRealPlaceStays(String rows, String warnings) throws IOException {
        District district = table(HEADER + rows(ROW) + rows);

        assertThat(district.demand()).hasSize(4 + rows.split("~", -1).length);
        assertThat(codes(district)).isEqualTo(warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Suma Community Clinic,Clinic,,,", "Total Care,,,,900", "All Saints,Clinic,,,40", "Total,Shop,,,"
            })
    void aNameAloneMakesNoTotalWhereThereAreNoIds(String row) throws IOException {
        District district = table("name,type,lat,lon,pop~" + rows("{n},Village,-{y},-{x},{p}") + row);

        assertThat(district.demand()).hasSize(5);
    }

    @Test
    void oneSumAmongManyPlacesWithNoCoordinatesIsChance() throws IOException {
        assertThat(table(HEADER + rows(ROW) + "V5,Town,,,1140~" + "V6,Hamlet,,,30~".repeat(6))
                        .demand())
                .hasSize(11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -45.2,-12.2   | latitude and longitude look swapped
            12.2,-45.2    | a minus sign
            12.2,45.2     | a minus sign
            -22.2,-45.2   | a digit
            -12.2,-54.2   | a digit
            -1.22,-45.2   | the decimal point
            -1220,-452000 | the decimal point
            -12.2,-12.2   | a copy of the other
            0,-45.2       | looks like 0
            48.85,2.35    | km away
            """)
    void aStrayPointIsLeftOutAndItsPeopleStillCount(String position, String why) throws IOException {
        District district = table(HEADER + rows(ROW) + "V5,Lost," + position + ",200");

        assertThat(district.sites()).hasSize(4);
        assertThat(district.demand().get(4).geometry()).isNull();
        assertThat(codes(district)).isEqualTo("stray-point");
        assertThat(said(district)).contains("row 6 (Lost)", why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"V5", "lost", "row 6", "demand.row 6", "strays"})
    void theUserKeepsAStrayPoint(String keep) throws IOException {
        District district = read(demand(HEADER + rows(ROW) + "V5,Lost,12.2,-45.2,200"), "{'keep':['" + keep + "']}");

        assertThat(district.sites()).hasSize(5);
        assertThat(codes(district)).isEmpty();
    }

    @Test
    void aRequiredSiteIsNeverLeftOutAndAWholeLayerIsRefused() throws IOException {
        DistrictFiles villages = demand(HEADER + rows(ROW));
        DistrictFiles files = villages.with(FileRole.SITES, file("s.csv", "lat,lon\n12.2,-45.2\n"));

        assertThat(refusal(files, "{}")).contains("s.csv: all its places lie far", "a minus sign");
        file("s.csv", "lat,lon,required\n12.2,-45.2,yes\n");
        assertThat(codes(read(files, "{}"))).isEqualTo("far-point");
    }

    @Test
    void theAntimeridianMakesNoStrays() throws IOException {
        assertThat(codes(table("lat,lon,pop~" + rows("-{y},179.9{i},{p}") + "-12.2,-179.95,50")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ward    | A,,B,       | Heath Brook | group-filled
            Aire    | A,B,,       | Alder Heath Brook | group-filled
            Kundi   | A,,B,       | Heath Brook | group-filled
            Ward    | A,-do-,B,-do- | Heath Brook | group-filled
            Ward    | A,B,B,      | Alder Heath | blank-in-filter
            Visited | B,,B,       | Ford Heath  | ``
            Status  | A,,B,       | Heath       | ``
            """)
    void aFilterSeesTheValueOfARowsGroup(String heading, String values, String kept, String code) throws IOException {
        StringBuilder lines = new StringBuilder(heading + "," + HEADER);
        for (int index = 0; index < 4; index++) {
            lines.append(rows(values.split(",", -1)[index] + "," + ROW, index, index + 1));
        }

        District district = read(demand(lines.toString()), "{'where':{'" + heading + "':'B'}}");

        assertThat(district.demand()).map(Settlement::name).containsExactly(kept.split(" "));
        assertThat(codes(district)).isEqualTo(code);
    }

    @Test
    void aGroupMayHaveARowOfItsOwnAndItsBlanksCanBeKept() throws IOException {
        DistrictFiles files =
                demand("Ward," + HEADER + "A~" + rows("," + ROW, 0, 2) + "A Total,,,,,730~B~" + rows("," + ROW, 2, 4));

        assertThat(read(files, "{'where':{'Ward':'B'}}").demand())
                .map(Settlement::name)
                .containsExactly("Heath", "Brook");
        assertThat(refusal(files, "{'where':{'Ward':'B'},'keep':'blanks'}")).contains("no feature has this value");
    }

    @Test
    void aPreviewTellsThePeopleAndEachDoubt() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Previews.write(
                demand(HEADER + rows(ROW) + "V5,Lost,12.2,-45.2,200~,Total,,,1340"),
                ImportOptions.fromJson(json("{'keep':['demand.row 6']}").getBytes(UTF_8)),
                ReadLimits.standard(),
                ImportProgress.NONE,
                out);

        JsonNode layer = new ObjectMapper().readTree(out.toByteArray()).at("/layers/0");
        assertThat(layer.get("people").asInt()).isEqualTo(1340);
        assertThat(layer.get("doubts").findValuesAsText("key")).containsExactly("demand.row 7", "demand.row 6");
        assertThat(layer.get("doubts").findValuesAsText("kind")).containsExactly("totals", "strays");
        assertThat(layer.get("doubts").findValuesAsText("kept")).containsExactly("false", "true");
    }
}
