package org.covertour.cli.print;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.model.objective.Criterion;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.result.Result;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.ScenarioSettings;

/** The paper's table: a row for each plan, and under it what the columns mean. */
final class PlansTable {
    private final Result result;
    private final List<ResultPlan> plans;
    private final Units units;
    private final List<Objective> objectives;

    /** The plans are the result's, and then any made by hand. */
    PlansTable(Result result, List<ResultPlan> plans, Units units) {
        this.result = result;
        this.plans = plans;
        this.units = units;
        objectives = result.scenario().objectives();
    }

    void print(PrintWriter out) {
        TextTable<Integer> table =
                new TextTable<>(IntStream.range(0, plans.size()).boxed().toList());
        table.figures("Plan", "", index -> plans.size() == 1 ? "" : String.valueOf(index + 1))
                .figures(
                        "Radius",
                        "",
                        cell(plan -> plan.sweep() == null
                                ? ""
                                : units.walk(plan.sweep().radius())))
                .words("Weights", "", cell(this::weights));
        for (Objective objective : objectives) {
            table.figures(
                    Units.heading(objective),
                    units.unit(objective),
                    cell(plan -> units.figure(objective, plan.objectives().get(objective))));
        }
        table.figures("Stops", "", cell(this::stops))
                .figures(
                        "Points",
                        "backed up",
                        cell(plan -> Text.number(plan.backedUp().size()) + " ("
                                + Text.fixed(
                                        plan.backedUpPercent() < 100 ? Math.min(99, plan.backedUpPercent()) : 100, 0)
                                + "%)"))
                .figures(
                        "Points out",
                        "of reach",
                        cell(plan -> plan.sweep() == null
                                ? ""
                                : Text.number(plan.sweep().unreachable().size())))
                .figures("Score", "", cell(this::score))
                .words("Status", "", index -> index < result.plans().size() ? status(plans.get(index)) : "by hand")
                .print(out);
        out.println();
        explain(out);
    }

    private Function<Integer, String> cell(Function<ResultPlan, String> ofPlan) {
        return index -> ofPlan.apply(plans.get(index));
    }

    /** One objective alone is named, and equal weights are called so. */
    private String weights(ResultPlan plan) {
        PerObjective weights = plan.weights();
        if (weights == null) {
            return "";
        }
        List<Objective> counted = objectives.stream()
                .filter(objective -> weights.get(objective) > 0)
                .toList();
        if (counted.size() == 1) {
            return Units.heading(counted.get(0)) + " only";
        }
        if (objectives.stream().map(weights::get).distinct().count() == 1) {
            return "equal";
        }
        return objectives.stream()
                .map(objective -> Text.number(weights.get(objective)).replaceFirst("^0\\.", "."))
                .collect(Collectors.joining(" "));
    }

    /** A fleet's bases are no stops of its teams. */
    private String stops(ResultPlan plan) {
        boolean fleet = plan.routes().stream().anyMatch(route -> route.team() != null)
                || result.scenario().listsTeams()
                || result.scenario().hasCalendar();
        return Text.number(
                fleet
                        ? (double) plan.routes().stream()
                                .flatMap(route -> route.stops().stream().skip(1))
                                .distinct()
                                .count()
                        : plan.stopTime().size());
    }

    private String score(ResultPlan plan) {
        Double score = plan.score();
        return score == null ? "" : criterion().needsIdeal() ? Text.fixed(score, 4) : Text.number(score);
    }

    private String status(ResultPlan plan) {
        if (plan.optimal()) {
            return plan.weights() == null ? "proven" : "proven best";
        }
        Double gap = plan.gap();
        return gap == null
                ? "not proven"
                : isOwnIdeal(plan) ? "best found" : gap < 0.0005 ? "gap < 0.1%" : "gap " + Text.percent(gap);
    }

    /** Such a plan has no gap only because the score is measured from the plan itself. */
    private boolean isOwnIdeal(ResultPlan plan) {
        return result.ideal() != null && Objects.equals(plan.score(), 0.0);
    }

    private void explain(PrintWriter out) {
        PerObjective ideal = result.ideal();
        boolean scored = result.plans().get(0).score() != null;
        if (scored && ideal != null && result.plans().get(0).sweep() == null) {
            Text.paragraph(
                    out,
                    "Best of each alone: "
                            + objectives.stream()
                                    .map(objective -> Text.lowerCase(Units.heading(objective)) + " "
                                            + units.figure(objective, ideal.get(objective)))
                                    .collect(Collectors.joining("; "))
                            + ".");
        }
        if (result.scenario().kinds().stream().anyMatch(kind -> kind.get(ScenarioSettings.TEAM_RATE) != 1)) {
            Text.paragraph(
                    out, "The tour counts each team's driving times its rate; the budget has the driving itself.");
        }
        String solvers = result.plans().stream()
                .map(ResultPlan::solver)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        boolean gaps =
                result.plans().stream().anyMatch(plan -> !plan.optimal() && plan.gap() != null && !isOwnIdeal(plan));
        Text.paragraph(
                out,
                (scored ? meaningOfScore() : meaningOfFront())
                        + (gaps ? " No plan can score better by more than the gap." : "")
                        + " Solver: " + solvers + ".");
    }

    private String meaningOfScore() {
        if (!criterion().needsIdeal()) {
            return "The score is the weighted sum, with backup subtracted"
                    + (units.metres() ? " and distances in metres" : "")
                    + (units.timedWalks() || units.timedTour() ? ", times in minutes" : "") + "; less is better.";
        }
        double p = criterion().p();
        return "The score is the weighted shortfall from the best of each objective"
                + (p == 1 ? "" : " (p = " + (Double.isInfinite(p) ? "inf" : Text.number(p)) + ")")
                + "; less is better.";
    }

    private String meaningOfFront() {
        return Boolean.TRUE.equals(result.wholeFront())
                ? "This is the whole Pareto front: every other plan is beaten or equalled by one of these."
                : "None of these plans beats another in every objective. \"Proven\" means that no plan at all does.";
    }

    private Criterion criterion() {
        return result.scenario().criterionOrDefault();
    }
}
