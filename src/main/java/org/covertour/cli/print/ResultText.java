package org.covertour.cli.print;

import static org.covertour.model.settings.ScenarioSettings.RADIUS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_HOURS;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.covertour.district.District;
import org.covertour.io.export.Export;
import org.covertour.io.export.SiteNames;
import org.covertour.io.osm.OsmExtract;
import org.covertour.model.objective.Objective;
import org.covertour.model.problem.DemandPoint;
import org.covertour.model.problem.DistanceKind;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Unreachable;
import org.covertour.model.result.Result;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** A result for people: what was planned, the table of plans, their stops, and who is out of reach. */
public final class ResultText {
    private static final int MOST_ROWS = 40;
    private static final int MOST_NAMED = 12;
    private static final int MOST_UNREACHABLE = 5;

    private final District district;
    private final Problem problem;
    private final Result result;
    private final PrintWriter out;
    private final Units units;
    private final Places places;

    public ResultText(District district, Problem problem, Result result, PrintWriter out) {
        this.district = district;
        this.problem = problem;
        this.result = result;
        this.out = out;
        units = Units.of(district, problem);
        places = new Places(problem, null);
    }

    /** The chosen plan, counted from 1 with a hand plan last, is printed in full. Other long lists are cut short. */
    public void print(@Nullable Integer chosen) {
        List<ResultPlan> plans = new ArrayList<>(result.plans());
        Result.HandPlan hand = result.handPlan();
        if (hand != null) {
            plans.add(hand.plan());
        }
        printSettings();
        out.println();
        new PlansTable(result, plans, units).print(out);
        if (hand != null) {
            printComparison(hand);
        }
        int number = chosen == null ? 1 : chosen;
        if (chosen != null || result.plans().size() == 1) {
            int mostRows = chosen == null ? MOST_ROWS : Integer.MAX_VALUE;
            ResultPlan plan = plans.get(number - 1);
            // A fleet's tables have no ids, so its stops go by the names on its sheets.
            Places named = problem.hasFleet() ? new Places(problem, SiteNames.of(district, problem, plan)) : places;
            StopsText stops = new StopsText(plan, number, named, units, mostRows, out);
            if (problem.hasFleet()) {
                new FleetText(plan, result.scenario(), named, units, mostRows, out)
                        .print("--plan " + number + " lists all.");
            } else {
                stops.printRoutes(plans.size() > 1, itinerary(number));
            }
            stops.printOthers();
            AccessText.print(plan.field().access(), units, out);
            new OutageText(plans.get(number - 1), places, units, out).print(chosen != null);
        } else {
            printStopsInBrief(plans);
        }
        if (chosen != null || plans.get(0).sweep() == null) {
            printUnreachable(
                    result.forPlan(Math.min(number, result.plans().size()) - 1),
                    chosen == null ? MOST_UNREACHABLE : Integer.MAX_VALUE);
        }
    }

    private void printSettings() {
        Scenario scenario = result.scenario();
        double people =
                problem.demand().stream().mapToDouble(DemandPoint::population).sum();
        Text.paragraph(
                out,
                district.name() + ": " + Text.count(problem.siteCount(), "site", "sites") + ", "
                        + Text.count(problem.pointCount(), "demand point", "demand points")
                        + (units.populated() ? ", " + units.people(people) : "")
                        + ". Planned in " + Text.fixed(result.seconds(), 1) + " s.");
        String radii = "";
        if (scenario.given(RADIUS) != null && result.plans().get(0).sweep() == null) {
            radii = "Radius " + units.walk(scenario.get(RADIUS)) + ", backup within "
                    + units.walk(scenario.backupRadius()) + ". ";
        }
        Text.paragraph(
                out,
                radii
                        + (result.travelKind() == result.accessKind()
                                ? "Distances are " + words(result.travelKind()) + "."
                                : "Driving is " + words(result.travelKind()) + ", walking " + words(result.accessKind())
                                        + ".")
                        + AccessText.assumptions(scenario, result.travelKind()));
        if (district.attribution() != null && district.attribution().contains(OsmExtract.CREDIT)) {
            Text.paragraph(out, "Data: " + district.attribution());
        }
    }

    private static String words(DistanceKind kind) {
        return switch (kind) {
            case STRAIGHT -> "in straight lines";
            case ROAD -> "along the roads";
            case GIVEN -> "as given";
            case TERRAIN -> "over the terrain";
        };
    }

    /** The default of a minute for each person is nobody's own, so the clock is shown only to those who set a time. */
    private @Nullable Itinerary itinerary(int number) {
        boolean timed = result.scenario().has(TEAM_HOURS)
                || ScenarioSettings.ALL.stream()
                        .anyMatch(setting -> setting.group() == Setting.Group.TIMES
                                && result.scenario().has(setting));
        return timed && district.onEarth()
                ? Export.of(district, result).plan(number).itinerary()
                : null;
    }

    private void printComparison(Result.HandPlan hand) {
        ResultPlan best = result.plans().get(0);
        List<String> changes = new ArrayList<>();
        for (Objective objective : result.scenario().objectives()) {
            double own = hand.plan().objectives().get(objective);
            double change = own - best.objectives().get(objective);
            if (Math.abs(change) > 1e-9 * Math.abs(own)) {
                changes.add(units.amount(objective, Math.abs(change), change > 0 ? "more" : "less"));
            }
        }
        out.println();
        Text.paragraph(
                out,
                "Against plan 1, the plan made by hand has "
                        + (changes.isEmpty() ? "the same figures" : String.join("; ", changes)) + ".");
        if (!hand.brokenRules().isEmpty()) {
            out.println("It breaks " + Text.count(hand.brokenRules().size(), "rule", "rules")
                    + ", so its figures flatter it:");
            hand.brokenRules().stream().limit(MOST_NAMED).forEach(rule -> Text.paragraph(out, "- " + rule));
        }
    }

    private void printStopsInBrief(List<ResultPlan> plans) {
        out.println();
        out.println("Stops, with the " + units.people() + " served at each:");
        for (int index = 0; index < Math.min(MOST_ROWS, plans.size()); index++) {
            ResultPlan plan = plans.get(index);
            List<String> stops = plan.stopTime().keySet().stream()
                    .map(id -> places.siteLabel(id) + " ("
                            + Text.number(plan.stopTime().getOrDefault(id, 0.0)) + ")")
                    .toList();
            Text.paragraph(out, (index + 1) + ": " + (stops.isEmpty() ? "none" : Text.some(stops, MOST_NAMED)));
        }
        out.println("For one plan in full" + (plans.get(0).whatIf().isEmpty() ? "" : ", with its what-ifs")
                + ", add --plan N; 'covertour show' takes it for a saved result.");
    }

    private void printUnreachable(Result seen, int mostRows) {
        List<Unreachable> all = seen.unreachable();
        if (all.isEmpty()) {
            return;
        }
        Double radius = seen.radiusForAll();
        out.println();
        Text.paragraph(
                out,
                "Out of reach of every site, and not planned for: "
                        + Text.count(all.size(), "demand point", "demand points")
                        + (units.populated()
                                ? " with "
                                        + units.people(places.people(all.stream()
                                                .map(Unreachable::id)
                                                .toList()))
                                : "")
                        + "."
                        + (radius == null
                                ? ""
                                : " A radius of " + units.walkAtLeast(radius) + " would reach "
                                        + (all.stream().allMatch(point -> point.distance() != null)
                                                ? "everyone."
                                                : "all whose nearest site is known.")));
        List<Unreachable> largest = all.stream()
                .sorted(Comparator.comparing(point -> -places.point(point.id()).population()))
                .toList();
        new TextTable<>(largest, mostRows)
                .words("Id", "", Unreachable::id)
                .words(
                        "Name",
                        "",
                        point -> Objects.toString(places.point(point.id()).name(), ""))
                .figures(
                        "People",
                        "",
                        point -> units.populated()
                                ? Text.number(places.point(point.id()).population())
                                : "")
                .words(
                        "Nearest site",
                        "",
                        point -> point.nearestSite() == null ? "not known" : places.siteLabel(point.nearestSite()))
                .figures(
                        units.timedWalks() ? "Walk" : "Distance",
                        "",
                        point -> point.distance() == null ? "" : units.walk(point.distance()))
                .print(out, "--plan 1 lists all.");
    }
}
