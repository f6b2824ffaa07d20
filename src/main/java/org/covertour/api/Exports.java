package org.covertour.api;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.ROAD_TOLERANCE;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covertour.district.District;
import org.covertour.io.export.DistrictTables;
import org.covertour.io.export.Export;
import org.covertour.io.export.ExportFormat;
import org.covertour.io.export.ExportTable;
import org.covertour.io.export.FeatureJson;
import org.covertour.io.export.ItineraryJson;
import org.covertour.io.export.TripFilter;
import org.covertour.io.language.Language;
import org.covertour.io.pdf.Paper;
import org.covertour.io.sheets.PrintOptions;
import org.covertour.io.sheets.SheetKind;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;
import org.covertour.store.DistrictStore;
import org.covertour.store.RunStore;
import org.covertour.store.StoredRun;

/** What is worked out from a stored run or district on request: files, itineraries and the pieces of the roads. */
@Dependent
class Exports {
    @Inject
    DistrictStore districts;

    @Inject
    RunStore runs;

    @Inject
    HeavyWork heavyWork;

    Response file(StoredRun run, UriInfo uri) {
        Query query = new Query(
                uri, "format", "plan", "route", "table", "base", "team", "member", "day", "lang", "paper", "sheets");
        ExportFormat format = choice(query, "format", ExportFormat.values(), ExportFormat::extension);
        ExportTable table = table(query, format);
        TripFilter trips = new TripFilter(
                query.whole("route", 1, 0),
                query.text("base"),
                query.text("team"),
                query.whole("member", 1, 0),
                query.text("day"));
        Language language = query.text("lang") == null ? null : choice(query, "lang", Language.values(), Language::key);
        PrintOptions print = print(query, format);
        return heavyWork.inTurn(() -> {
            District district = district(run.districtId());
            Export export = chosenPlans(run, district, query)
                    .only(trips)
                    .table(table)
                    .language(language)
                    .print(print);
            String name = district.name()
                    + namePart(query, "plan", "-plan-")
                    + namePart(query, "base", "-")
                    + namePart(query, "team", "-")
                    + namePart(query, "member", "-")
                    + namePart(query, "route", "-team-")
                    + namePart(query, "day", "-day-")
                    + (format == ExportFormat.CSV ? "-" + table.key() : "");
            return Download.of(out -> export.write(format, out))
                    .type(format.mediaType())
                    .header(HttpHeaders.CONTENT_DISPOSITION, Download.attachment(name, format.extension()))
                    .build();
        });
    }

    Response itinerary(StoredRun run, UriInfo uri) {
        Query query = new Query(uri, "plan");
        return heavyWork.inTurn(() -> {
            District district = district(run.districtId());
            Export export = chosenPlans(run, district, query);
            return Download.of(out -> ItineraryJson.write(export.itinerary(), district.attribution(), out))
                    .type(MediaType.APPLICATION_JSON)
                    .build();
        });
    }

    Response roadPieces(String districtId, UriInfo uri) {
        Query query = new Query(uri, Set.of("base"), "depot", "base", "roadTolerance");
        String tolerance = query.text("roadTolerance");
        if (tolerance != null && !tolerance.matches("\\d+(\\.\\d+)?")) {
            throw query.refusal("roadTolerance", "a number of metres, such as 50");
        }
        return heavyWork.inTurn(() -> {
            District district = district(districtId);
            Scenario own = district.scenario();
            Scenario joined = tolerance == null ? own : own.with(ROAD_TOLERANCE, Double.valueOf(tolerance));
            Scenario based = query.text("base") == null
                    ? joined
                    : joined.withTeams(query.texts("base").stream()
                            .map(base -> SettingValues.NONE.with(ScenarioSettings.TEAM_BASE, base))
                            .toList());
            Scenario scenario = query.text("depot") == null ? based : based.with(DEPOT, query.text("depot"));
            return Download.of(out -> FeatureJson.writeCollection(DistrictTables.roadPieces(district, scenario), out))
                    .type(ExportFormat.GEOJSON.mediaType())
                    .build();
        });
    }

    Export chosenPlans(StoredRun run, District district, Query query) {
        Result result = runs.result(run.id())
                .orElseThrow(() -> new ApiException(
                        409, "The run has no plan: it is " + run.status().key() + "."));
        Export all = Export.of(district, result);
        if ("hand".equals(query.text("plan"))) {
            return all.handPlan();
        }
        return query.text("plan") == null ? all : all.plan(query.whole("plan", 1, 1));
    }

    private District district(String id) {
        return districts.district(id).orElseThrow(() -> ApiException.notFound("district", id));
    }

    private static PrintOptions print(Query query, ExportFormat format) {
        for (String parameter : List.of("paper", "sheets")) {
            if (query.text(parameter) != null && format != ExportFormat.PDF) {
                throw query.refusal(parameter, "it only with format=pdf");
            }
        }
        Set<SheetKind> sheets = EnumSet.noneOf(SheetKind.class);
        String listed = query.text("sheets");
        for (String key : listed == null ? new String[0] : listed.split(",", -1)) {
            sheets.add(Arrays.stream(SheetKind.values())
                    .filter(kind -> kind.key().equals(key))
                    .findFirst()
                    .orElseThrow(
                            () -> query.refusal("sheets", "any of summary, teams and villages, with commas between")));
        }
        return new PrintOptions(
                query.text("paper") == null ? Paper.A4 : choice(query, "paper", Paper.values(), Paper::key), sheets);
    }

    private static String namePart(Query query, String parameter, String prefix) {
        return query.text(parameter) == null ? "" : prefix + query.text(parameter);
    }

    private static <T> T choice(Query query, String parameter, T[] choices, Function<T, String> key) {
        return Arrays.stream(choices)
                .filter(choice -> key.apply(choice).equals(query.text(parameter)))
                .findFirst()
                .orElseThrow(() -> query.refusal(
                        parameter, "one of " + Arrays.stream(choices).map(key).collect(Collectors.joining(", "))));
    }

    private static ExportTable table(Query query, ExportFormat format) {
        if (query.text("table") == null) {
            return ExportTable.STOPS;
        }
        if (format != ExportFormat.CSV) {
            throw query.refusal("table", "it only with format=csv");
        }
        return choice(query, "table", ExportTable.values(), ExportTable::key);
    }
}
