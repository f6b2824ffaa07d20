package org.covertour.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.covertour.io.export.ExportTest.column;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.covertour.district.District;
import org.covertour.geo.Gdal;
import org.covertour.io.language.Language;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.objective.Objective;
import org.covertour.model.result.DayReason;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.TripDay;
import org.covertour.model.result.Workload;
import org.covertour.model.settings.Study;
import org.covertour.travel.Sketch;
import org.covertour.travel.Survey;
import org.covertour.travel.itinerary.Itinerary;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format shows the days, sessions and nights of the result itself. */
class FleetExportTest {
    private final ResultPlan plan = Highlands.result().plans().get(0);
    private final Workload total = Workload.total(plan, Highlands.result().scenario());

    @TempDir
    Path folder;

    @Test
    void theItineraryHasThePlansOwnDaysAtEachTeamsSpeed() {
        assertThat(total.nights()).isPositive();
        assertThat(total.teams()).isEqualTo(2);
        List<Itinerary.Route> routes = Highlands.export().itinerary().routes();
        for (int route = 0; route < routes.size(); route++) {
            ResultPlan.Route planned = plan.routes().get(route);
            Itinerary.Route way = routes.get(route);
            assertThat(way.distance()).isCloseTo(planned.length(), within(0.1));
            assertThat(way.driveHours() + way.stopHours()).isCloseTo(planned.hours(), within(1e-3));
            assertThat(way.days()).zipSatisfy(planned.days(), (day, given) -> {
                assertThat(day.date()).isEqualTo(given.date());
                assertThat(day.distance()).isCloseTo(given.length(), within(0.1));
                assertThat(day.end().site().id())
                        .isEqualTo(given.night() == null ? planned.stops().get(0) : given.night());
                assertThat(day.end().arrive().day()).isEqualTo(given.day());
                assertThat(day.end().arrive().time().toSecondOfDay() / 3600.0)
                        .isCloseTo(8 + given.hours(), within(0.01));
            });
        }
    }

    @Test
    void soHasThatOfAFleetWithNoCalendar() {
        Export export = Highlands.undated(0);
        assertThat(column(export.table(ExportTable.SESSIONS), "people"))
                .containsExactlyInAnyOrder(50.0, 40.0, 30.0, 20.0, 7.0);
        double hours = export.itinerary().routes().stream()
                .mapToDouble(way -> way.driveHours() + way.stopHours())
                .sum();
        assertThat(column(export.table(ExportTable.BUDGET), "hours"))
                .last()
                .satisfies(all -> assertThat((Double) all).isCloseTo(hours, within(1e-3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "gpkg", "kml", "xlsx", "csv"})
    void countsAndTotalsAgreeInEveryFormat(String extension) throws Exception {
        Map<String, List<Map<String, String>>> tables = OgrinfoExportTest.read(Highlands.export(), folder, extension);
        List<Map<String, String>> sessions = tables.get("sessions");
        assertThat(sessions).hasSize(8).hasSize(total.sessions());
        assertThat(sessions.get(0).get("date")).matches("2027.01.\\d\\d");
        assertThat(OgrinfoExportTest.sum(sessions, "people")).isCloseTo(280, within(1e-9));
        assertThat(tables.get("stops"))
                .extracting(row -> row.get("role"))
                .containsExactly("base", "base", "stop", "stop", "stop", "stop");
        assertThat(OgrinfoExportTest.sum(tables.get("stops"), "people")).isEqualTo(7300);
        assertThat(OgrinfoExportTest.sum(tables.get("stops"), "cost"))
                .isEqualTo(plan.objectives().get(Objective.BUILDING_COST));
        assertThat(OgrinfoExportTest.sum(tables.get("days"), "length")).isCloseTo(total.length(), within(1.0));
        assertThat(tables.get("days"))
                .hasSize(total.days())
                .filteredOn(row -> row.containsKey("night"))
                .hasSize(total.nights());
        assertThat(tables.get("allocation"))
                .extracting(row -> row.get("leftOutWhy"))
                .containsOnlyOnce("out-of-range");
        if (tables.containsKey("summary")) {
            assertThat(tables.get("summary").get(0)).containsEntry("stops", "4").containsEntry("sessions", "8");
        }
    }

    @Test
    void aWorkbookBeginsWithTheSessionsAndTheirDatesAreDates() throws IOException {
        try (ReadableWorkbook book = workbook(Highlands.export())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "sessions", "villages", "budget", "days", "summary", "routes", "stops", "allocation");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.stream().skip(1).map(row -> row.getCell(1).asDate().toLocalDate()))
                    .isSorted()
                    .containsExactlyInAnyOrderElementsOf(plan.routes().stream()
                            .flatMap(route -> route.days().stream())
                            .flatMap(day -> day.sessions().stream().map(session -> day.date()))
                            .toList());
            assertThat(rows.stream().skip(1).map(row -> row.getCell(5).asString()))
                    .containsOnly(
                            "School, " + Highlands.HINDI,
                            "School, " + Highlands.RUSSIAN,
                            Highlands.ARABIC,
                            Highlands.AWKWARD);
        }
        try (ReadableWorkbook book = workbook(Valley.export())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("summary", "routes", "stops", "allocation");
        }
    }

    @Test
    void aWorkbookInALanguageHasItsWordsAndTheSameFigures() throws IOException {
        try (ReadableWorkbook keys = workbook(Highlands.export());
                ReadableWorkbook book = workbook(Highlands.export().language(Language.FR))) {
            assertThat(book.getSheets().map(Sheet::getName)).startsWith("Séances", "Villages", "Budget");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.get(0).stream().map(Cell::getText)).contains("Arrêt", "Personnes attendues", "Trajet (m)");
            assertThat(cells(book, "Séances").subList(rows.get(0).getCellCount(), 40))
                    .isEqualTo(cells(keys, "sessions").subList(rows.get(0).getCellCount(), 40));
            assertThat(cells(book, "Villages"))
                    .contains(
                            "non desservi", "Il est au-delà de la distance, des heures ou des jours de chaque équipe.");
            assertThat(cells(book, "Résumé")).anyMatch(cell -> cell.contains("traduit par un modèle"));
        }
    }

    @Test
    void everySheetAndColumnOfAWorkbookHasWords() throws IOException {
        for (Export export : List.of(Highlands.without("s2"), Valley.export())) {
            try (ReadableWorkbook book = workbook(export.language(Language.ES))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    // Keys begin with a small letter.
                    assertThat(sheet.getName()).matches("\\p{Lu}.*");
                    assertThat(sheet.read().get(0).stream().map(Cell::getText))
                            .allMatch(heading -> heading.matches("\\p{Lu}.*"));
                }
            }
        }
    }

    private static List<String> cells(ReadableWorkbook book, String sheet) throws IOException {
        return book.findSheet(sheet).orElseThrow().read().stream()
                .flatMap(Row::stream)
                .map(cell -> cell == null ? "" : cell.getText())
                .toList();
    }

    @Test
    void theBudgetIsTheResults() {
        Export budget = Highlands.export().table(ExportTable.BUDGET);
        assertThat(column(budget, "level")).containsExactly("base", "team", "base", "team", "total");
        assertThat(column(budget, "cost")).last().isEqualTo(total.cost());
        assertThat(column(budget, "teamName")).contains("bike", "jeep");
    }

    @Test
    void gpxHasATrackForEachTeamAndDay() throws Exception {
        Map<String, List<Map<String, String>>> layers =
                Gdal.features(Valley.save(Highlands.export(), folder.resolve("a.gpx")));
        assertThat(layers.get("tracks")).hasSize(total.days());
        assertThat(layers.get("waypoints"))
                .extracting(row -> row.get("cmt"))
                .doesNotHaveDuplicates()
                .contains("hospital", "pass");

        TripDay away = plan.routes().stream()
                .flatMap(route -> route.days().stream())
                .filter(day -> day.night() != null)
                .findFirst()
                .orElseThrow();
        Export one = Highlands.export()
                .only(new TripFilter(0, null, "jeep", 1, away.date().toString()));
        layers = Gdal.features(Valley.save(one, folder.resolve("b.gpx")));
        assertThat(layers.get("tracks"))
                .singleElement()
                .satisfies(track -> assertThat(OgrinfoExportTest.metres(track)).isCloseTo(away.length(), within(50.0)));
        assertThat(layers.get("route_points"))
                .extracting(row -> row.get("cmt"))
                .startsWith("centre")
                .endsWith(away.night());
    }

    @Test
    void theReportHasTeamsDaysAndReasons() throws IOException {
        assertThat(Valley.text(Highlands.export(), ExportFormat.HTML))
                .contains(
                        "4 January 2027 to 15 January 2027",
                        "<dt>Stops</dt><dd>4</dd>",
                        "with 8 sessions",
                        "For the budget",
                        "bike (Hospital)",
                        "Night at",
                        "It is beyond the distance",
                        "Kinds of team")
                .doesNotContain("<b>", "Changes to");
        assertThat(Valley.text(Highlands.without("s2"), ExportFormat.HTML))
                .contains("<td>dropped</td><td>School, " + Highlands.RUSSIAN);
    }

    @Test
    void eachOtherDayIsPutDownToItsWeightiestReason() {
        ResultPlan.Route route = plan.routes().get(0);
        List<DayReason> why = List.of(
                new DayReason("weekdays", null, List.of("s1"), List.of(1, 2, 3, 4, 6)),
                new DayReason("team-busy", null, List.of(), List.of(2, 7)),
                new DayReason("added-rule", "No Fridays", List.of(), List.of(5)),
                new DayReason(DayReason.FREE, null, List.of(), List.of(8)));
        PlanView view = new PlanView(
                1,
                Highlands.DISTRICT,
                Highlands.result(),
                plan,
                Survey.of(Highlands.DISTRICT, Highlands.result().scenario()));
        TeamRoute trip = view.tours().get(0);
        ResultPlan.Route explained =
                new ResultPlan.Route(route.stops(), 0, null, null, route.team(), 1, route.days(), why);
        Figures figures = new Figures(new ExportedPlans(List.of(view), TripFilter.ALL), Language.EN);
        assertThat(new DayReasons(view, figures)
                        .of(new TeamRoute(1, 1, trip.team(), explained, trip.way(), trip.stops())))
                .isEqualTo(
                        "Not on Mon 4 Jan, Tue 5 Jan, Wed 6 Jan or 2 other days: the weekday does not suit School, "
                                + Highlands.HINDI
                                + ". Not on Tue 12 Jan: every team of this kind is out. Not on Fri 8 Jan: No Fridays. It could as well leave on Wed 13 Jan.");
    }

    @Test
    void placesAreCountedWhereThereAreNoPopulations() throws IOException {
        District bare = new Sketch()
                .site("a", 0, 0)
                .village("p", 10, 0, 1)
                .village("q", 20, 0, 1)
                .district();
        Export export = Export.of(bare, Valley.solve(bare, Sketch.WIDE, Study.NONE));
        for (ExportFormat format : List.of(ExportFormat.HTML, ExportFormat.GPX)) {
            assertThat(Valley.text(export, format).split("<h2>Settings", 2)[0])
                    .contains("2 places")
                    .doesNotContainIgnoringCase("people")
                    .doesNotContain("person");
        }
    }

    @Test
    void aBaseIsChosenByIdOrNameAndBringsItsOwnVillages() {
        Export base = Highlands.export().only(new TripFilter(0, "HOSPITAL", null, 0, null));
        assertThat(column(base.table(ExportTable.SESSIONS), "base")).containsOnly("hospital");
        assertThat(column(base.table(ExportTable.VILLAGES), "name"))
                .contains("Town")
                .doesNotContain("Pass");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nowhere | | 0 | | the plan has no such base. Choose from",
                " | lorry | 0 | | no team of this kind makes a trip",
                " | jeep | 2 | | that team makes no trip. Choose from 1.",
                " | | 1 | | Name the team too",
                "hospital | jeep | 0 | | no trip meets all",
                " | | 0 | 2027-01-09 | there is no such trip on that day. Choose from 2027-01-",
                " | | 0 | 04/01/2027 | 04/01/2027"
            })
    void whatThePlanLacksIsRefused(String base, String team, int member, String day, String message) {
        assertThatThrownBy(() -> Highlands.export()
                        .only(new TripFilter(0, base, team, member, day))
                        .rows())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static ReadableWorkbook workbook(Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(ExportFormat.XLSX, out);
        return new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }
}
