package org.covertour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.covertour.district.District;
import org.covertour.io.grid.GeoTiffWriter;
import org.covertour.io.language.Language;
import org.covertour.io.osm.OsmExtract;
import org.covertour.io.report.Report;
import org.covertour.io.sheets.PrintOptions;
import org.covertour.io.sheets.PrintedSheets;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.covertour.model.result.Result;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.Scenario;
import org.covertour.travel.AccessMap;
import org.covertour.travel.Survey;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way to another tool. Each choice gives a new export. With none, a file holds every plan; but the
 * formats that are for people in the field, and GeoTIFF, hold the first. A plan made by hand is numbered after the others.
 */
public final class Export {
    private static final int ALL = 0;
    private static final int HEAP_BYTES_PER_PLACE = 1024;

    private final District district;
    private final Result result;
    private final int plan;
    private final TripFilter filter;
    private final ExportTable table;
    private final @Nullable Language language;
    private final PrintOptions print;

    private Export(
            District district,
            Result result,
            int plan,
            TripFilter filter,
            ExportTable table,
            @Nullable Language language,
            PrintOptions print) {
        this.district = district;
        this.result = result;
        this.plan = plan;
        this.filter = filter;
        this.language = language;
        this.print = print;
        this.table = table;
    }

    /** The district is the one that was solved, without the scenario's edits. */
    public static Export of(District district, Result result) {
        if (result.plans().isEmpty()) {
            throw new BadInputException(Fault.inSetting("plans", null, "the result has none to export."));
        }
        return new Export(district, result, ALL, TripFilter.ALL, ExportTable.STOPS, null, PrintOptions.DEFAULTS);
    }

    /** Only this plan, counted from 1. */
    public Export plan(int number) {
        checkNumber("plan", number, plans(result).size(), "result");
        return new Export(district, result, number, filter, table, language, print);
    }

    /** Only the plan that was made by hand. */
    public Export handPlan() {
        if (result.handPlan() == null) {
            throw new BadInputException(
                    Fault.inSetting("plan", "hand", "the result has no plan made by hand. Give a plan's number."));
        }
        return plan(result.plans().size() + 1);
    }

    /** Only these trips, with their stops and villages; of the first plan unless one was chosen. */
    public Export only(TripFilter trips) {
        return new Export(district, result, plan, trips, table, language, print);
    }

    /** For what is written for teams and villages. With none it is English, and a workbook has keys for headings. */
    public Export language(@Nullable Language chosen) {
        return new Export(district, result, plan, filter, table, chosen, print);
    }

    /** For a PDF file. */
    public Export print(PrintOptions chosen) {
        return new Export(district, result, plan, filter, table, language, chosen);
    }

    /** The table for a CSV file; the stops unless one is chosen. */
    public Export table(ExportTable chosen) {
        return new Export(district, result, plan, filter, chosen, language, print);
    }

    /** Leaves the stream open. A {@link BadInputException} comes before the first byte. */
    public void write(ExportFormat format, OutputStream out) throws IOException {
        format.check(district);
        format.check(result.scenario());
        ExportedPlans selection = select(format.holdsOnePlan());
        Language spoken = Objects.requireNonNullElse(language, Language.EN);
        switch (format) {
            case GEOJSON -> GeoJsonWriter.write(selection, out);
            case GEOPACKAGE -> GeoPackageWriter.write(selection, out);
            case CSV ->
                CsvFileWriter.write(credited(new PlanTables(selection).of(table).flat(district.onEarth())), out);
            case XLSX -> XlsxWriter.write(selection, language, out);
            case GPX -> GpxWriter.write(selection, spoken, out);
            case GEOTIFF ->
                GeoTiffWriter.write(
                        selection.first().accessMap().minutes(),
                        "Minutes on foot to the nearest site that serves",
                        district.attribution(),
                        out);
            case PDF -> PrintedSheets.write(selection, spoken, print, out);
            case ICS -> IcsWriter.write(selection, spoken, Instant.now(), out);
            case KML -> KmlWriter.write(selection, out);
            case HTML -> Report.write(selection, out);
        }
        out.flush();
    }

    /** OpenStreetMap's licence wants its credit in every file, and in CSV only a column can hold it. */
    private Table<?> credited(Table<?> rows) {
        String credit = district.attribution();
        boolean owed = credit != null && credit.contains(OsmExtract.CREDIT) && table != ExportTable.SUMMARY;
        return owed ? rows.text("attribution", row -> credit) : rows;
    }

    /** The chosen table of the chosen plans. */
    public Table<?> rows() {
        return new PlanTables(select(false)).of(table);
    }

    /** Of the chosen plan, or the first. */
    public Itinerary itinerary() {
        int number = Math.max(1, plan);
        return Survey.itinerary(
                district, resultFor(number).scenario(), plans(result).get(number - 1));
    }

    /** Of the chosen plan, or the first. Throws a {@link BadInputException} unless people walk over terrain. */
    public AccessMap accessMap() {
        int number = Math.max(1, plan);
        return AccessMap.of(
                district, resultFor(number).scenario(), plans(result).get(number - 1));
    }

    public static List<ResultPlan> plans(Result result) {
        List<ResultPlan> plans = new ArrayList<>(result.plans());
        if (result.handPlan() != null) {
            plans.add(result.handPlan().plan());
        }
        return plans;
    }

    private ExportedPlans select(boolean onePlan) {
        List<ResultPlan> plans = plans(result);
        int chosen = onePlan || !filter.equals(TripFilter.ALL) ? Math.max(1, plan) : plan;
        if (filter.route() > 0) {
            checkNumber("route", filter.route(), plans.get(chosen - 1).routes().size(), "plan");
        }
        if (chosen == ALL) {
            checkFits(plans.size());
        }
        List<PlanView> views = new ArrayList<>();
        Survey survey = null;
        Scenario surveyed = null;
        for (int number = 1; number <= plans.size(); number++) {
            if (chosen == ALL || chosen == number) {
                Result own = resultFor(number);
                if (survey == null || !own.scenario().equals(surveyed)) {
                    surveyed = own.scenario();
                    survey = Survey.of(district, surveyed);
                }
                views.add(new PlanView(number, district, own, plans.get(number - 1), survey));
            }
        }
        return new ExportedPlans(views, filter.checked(views.get(0)));
    }

    private void checkFits(int plans) {
        long rows = (long) plans * (district.demand().size() + district.sites().size());
        if (plans > 1 && rows > Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PLACE) {
            throw new LimitException(Fault.inSetting(
                    "plan", null, plans + " plans of this size do not fit in memory together. Choose one of them."));
        }
    }

    private Result resultFor(int number) {
        return number <= result.plans().size() ? result.forPlan(number - 1) : result;
    }

    private static void checkNumber(String what, int number, int count, String whole) {
        if (number < 1 || number > count) {
            String cure = count == 0 ? "Leave it out." : "Give a number from 1 to " + count + ".";
            throw new BadInputException(Fault.inSetting(
                    what,
                    String.valueOf(number),
                    "the " + whole + " has " + count + " " + what + (count == 1 ? ". " : "s. ") + cure));
        }
    }
}
