package org.covertour.io.export;

import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.export.Table.Shape;
import org.covertour.io.export.Village.Link;
import org.covertour.io.export.Village.Status;
import org.covertour.io.language.Language;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.itinerary.Itinerary.Moment;
import org.jspecify.annotations.Nullable;

/** The columns of each table of an export. A fleet adds some at the end; no other rule changes them. */
final class PlanTables {
    private final ExportedPlans selection;
    private final District district;

    private final Language language;

    PlanTables(ExportedPlans selection) {
        this(selection, Language.EN);
    }

    /** The language is that of the notes, and of teams with no name. */
    PlanTables(ExportedPlans selection, Language language) {
        this.language = language;
        this.selection = selection;
        this.district = selection.district();
    }

    Table<?> of(ExportTable table) {
        return switch (table) {
            case SUMMARY -> summary();
            case ROUTES -> routes();
            case STOPS -> stops();
            case ALLOCATION -> allocation();
            case WALKS -> walks();
            case SESSIONS -> new ScheduleTables(selection, language).sessions();
            case DAYS -> new ScheduleTables(selection, language).days();
            case VILLAGES -> new ScheduleTables(selection, language).villages();
            case BUDGET -> new ScheduleTables(selection, language).budget();
            case CHANGES -> new ScheduleTables(selection, language).changes();
            case CATCHMENTS -> TerrainTables.catchments(selection);
            case BANDS -> TerrainTables.bands(selection);
        };
    }

    /** Those of these tables that a file of several has for such a plan. */
    List<Table<?>> used(ExportTable... wanted) {
        PlanView first = selection.first();
        return Stream.of(wanted)
                .filter(table -> switch (table) {
                    case SUMMARY, ROUTES, STOPS, ALLOCATION, WALKS -> true;
                    case SESSIONS, DAYS, VILLAGES, BUDGET -> first.fleet();
                    case CHANGES ->
                        first.fleet() && first.plan().field().fleet().changes() != null;
                    case CATCHMENTS, BANDS -> first.walksOverTerrain();
                })
                .<Table<?>>map(this::of)
                .toList();
    }

    Table<PlanView> summary() {
        Table<PlanView> table = new Table<>(ExportTable.SUMMARY.key(), selection.plans(), Shape.NONE, view -> null);
        table.integer("plan", PlanView::number)
                .text("status", view -> view.plan().optimal() ? "optimal" : "feasible")
                .text("solver", view -> view.plan().solver());
        for (Objective objective : Objective.ALL) {
            table.real(objective.key(), view -> view.plan().objectives().get(objective));
        }
        table.integer("routes", view -> view.tours().size()).integer("stops", PlanView::stopCount);
        tally(table, "served", Status.SERVED);
        tally(table, "leftOut", Status.LEFT_OUT);
        tally(table, "outOfReach", Status.OUT_OF_REACH);
        table.integer("backedUpPoints", view -> view.plan().backedUp().size())
                .real("backedUpPercent", view -> view.plan().backedUpPercent())
                .real("score", view -> view.plan().score())
                .real("bound", view -> view.plan().bound())
                .real("gap", view -> view.plan().gap());
        for (Objective objective : Objective.ALL) {
            table.real(objective.key() + "Weight", view -> {
                PerObjective weights = view.plan().weights();
                return weights == null ? null : weights.get(objective);
            });
        }
        table.real("radius", view -> view.result().scenario().get(RADIUS))
                .real("backupRadius", view -> view.result().scenario().backupRadius())
                .text("travel", view -> view.result().travelKind().key())
                .text("access", view -> view.result().accessKind().key())
                .text("district", view -> district.name())
                .text("attribution", view -> district.attribution());
        Scenario scenario = selection.first().result().scenario();
        if (scenario.walksInMinutes() || scenario.drivesInMinutes()) {
            table.text("accessUnit", view -> scenario.get(ScenarioSettings.ACCESS_UNIT))
                    .text("travelUnit", view -> scenario.get(ScenarioSettings.TRAVEL_UNIT));
        }
        if (selection.fleet()) {
            table.integer(
                            "bases",
                            view -> view.stops().stream()
                                    .filter(stop -> stop.role() == Stop.Role.BASE)
                                    .count())
                    .integer("teams", view -> view.workloads().size())
                    .integer("sessions", PlanView::sessionCount);
        }
        return table;
    }

    private static void tally(Table<PlanView> table, String prefix, Status status) {
        table.integer(prefix + "Points", view -> view.villages(status).size())
                .real(prefix + "People", view -> PlanView.people(view.villages(status)));
    }

    Table<TeamRoute> routes() {
        Table<TeamRoute> table = new Table<>(
                ExportTable.ROUTES.key(),
                selection.tours(),
                Shape.MULTILINESTRING,
                tour -> tour.way().geometry());
        table.integer("plan", TeamRoute::plan)
                .integer("route", TeamRoute::number)
                .integer("stops", tour -> tour.stops().size())
                .real("length", tour -> tour.figures().length())
                .real("people", tour -> tour.way().people())
                .real("driveHours", tour -> timed(tour.way().driveHours()))
                .real("stopHours", tour -> timed(tour.way().stopHours()))
                .integer("returnDay", tour -> day(tour.way().back().arrive()))
                .text("returnTime", tour -> time(tour.way().back().arrive()))
                .real("overrunChance", tour -> tour.figures().overrunChance());
        if (selection.fleet()) {
            ScheduleTables.teamIds(table, TeamRoute::team)
                    .integer("sessions", tour -> tour.way().stops().size() - 1)
                    .integer(
                            "firstDay",
                            tour -> ScheduleTables.number(tour.way().days().get(0)))
                    .date("firstDate", tour -> tour.way().days().get(0).date())
                    .integer("nights", tour -> tour.way().days().size() - 1);
        }
        return table;
    }

    Table<Stop> stops() {
        Table<Stop> table = new Table<>(ExportTable.STOPS.key(), selection.stops(), Shape.POINT, Stop::point);
        table.integer("plan", Stop::plan)
                .integer("route", stop -> partOf(stop.visit(), Stop.Visit::route))
                .integer("sequence", stop -> partOf(stop.visit(), Stop.Visit::order))
                .text("id", stop -> stop.site().id())
                .text("name", stop -> stop.site().name())
                .text("role", stop -> stop.role().name().toLowerCase(Locale.ROOT))
                .integer("points", stop -> stop.villages().size())
                .real("people", Stop::people)
                .real("capacity", stop -> stop.site().capacity())
                .real("overflowChance", Stop::overflowChance)
                .real("cost", Stop::cost)
                .integer(
                        "arriveDay",
                        stop -> partOf(stop.visit(), visit -> day(visit.here().arrive())))
                .text(
                        "arriveTime",
                        stop -> partOf(stop.visit(), visit -> time(visit.here().arrive())))
                .real(
                        "stopMinutes",
                        stop -> partOf(stop.visit(), visit -> timed(visit.here().stopMinutes())))
                .integer(
                        "leaveDay",
                        stop -> partOf(stop.visit(), visit -> day(visit.here().leave())))
                .text(
                        "leaveTime",
                        stop -> partOf(stop.visit(), visit -> time(visit.here().leave())))
                .real(
                        "distanceToNext",
                        stop -> partOf(stop.visit(), visit -> visit.next().legDistance()))
                .real(
                        "minutesToNext",
                        stop -> partOf(stop.visit(), visit -> timed(visit.next().driveMinutes())));
        if (selection.fleet()) {
            table.text("stopName", Stop::name)
                    .integer(
                            "sessions",
                            stop -> selection
                                    .view(stop.plan())
                                    .sessionsAt(stop.site().id())
                                    .size());
        }
        return table;
    }

    Table<Village> allocation() {
        Table<Village> table =
                new Table<>(ExportTable.ALLOCATION.key(), selection.villages(), Shape.POINT, Village::point);
        named(table)
                .text("status", village -> village.status().words())
                .text("site", village -> partOf(village.site(), Link::id))
                .text("siteName", village -> partOf(village.site(), Link::name))
                .real(walk("distance"), village -> partOf(village.site(), Link::distance))
                .flag("backedUp", village -> village.backup() != null)
                .text("backupSite", village -> partOf(village.backup(), Link::id))
                .real(walk("backupDistance"), village -> partOf(village.backup(), Link::distance))
                .text("nearestSite", village -> partOf(village.nearest(), Link::id))
                .real(walk("nearestDistance"), village -> partOf(village.nearest(), Link::distance));
        return unlisted(selection.fleet() ? table.text("leftOutWhy", Village::whyLeftOut) : table);
    }

    /** A straight line from each served village to its site, unless the two are in one place. */
    Table<Village> walks() {
        List<Village> walking = selection.villages().stream()
                .filter(village -> village.walk(district) != null)
                .toList();
        return named(new Table<>(
                        ExportTable.WALKS.key(), walking, Shape.MULTILINESTRING, village -> village.walk(district)))
                .text("site", village -> partOf(village.site(), Link::id))
                .real(walk("distance"), village -> partOf(village.site(), Link::distance));
    }

    /** The name of a column of walks, which says if they are minutes. */
    String walk(String distanceColumn) {
        return selection.walksInMinutes()
                ? distanceColumn.replace("distance", "minutes").replace("Distance", "Minutes")
                : distanceColumn;
    }

    /** Where a population grid has people whom no village accounts for. */
    Table<Village> unlisted(Table<Village> table) {
        return district.demand().stream().anyMatch(Settlement::unlisted)
                ? table.flag("unlisted", village -> village.place().unlisted())
                : table;
    }

    static Table<Village> named(Table<Village> table) {
        return table.integer("plan", Village::plan)
                .text("id", village -> village.place().id())
                .text("name", village -> village.place().name())
                .real("population", village -> village.place().population());
    }

    private @Nullable Double timed(double time) {
        return district.onEarth() ? time : null;
    }

    private static @Nullable Long day(@Nullable Moment moment) {
        return partOf(moment, Moment::day);
    }

    static @Nullable String time(@Nullable Moment moment) {
        return partOf(moment, at -> at.time().toString());
    }

    static <T, R> @Nullable R partOf(@Nullable T whole, Function<T, @Nullable R> part) {
        return whole == null ? null : part.apply(whole);
    }
}
