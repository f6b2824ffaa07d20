package org.covertour.io.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.io.export.Export;
import org.covertour.io.export.Figures;
import org.covertour.io.export.Markup;
import org.covertour.io.export.PlanView;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.ScenarioSettings;
import org.jspecify.annotations.Nullable;

/** The plan among the run's others: each objective plotted against the driving, and a table of them all. */
final class ReportTradeOffs {
    private static final double LEFT = 62;
    private static final double RIGHT = 276;
    private static final double TOP = 32;
    private static final double BOTTOM = 196;
    private static final int MOST_NUMBERED = 30;
    private static final String CHOSEN = "b8500a";
    private static final String OTHER = "5b6f85";
    private static final String IDEAL = "117733";

    private final Markup html;
    private final Svg svg;
    private final PlanView view;
    private final Figures figures;
    private final List<ResultPlan> plans;
    private final List<Objective> objectives;
    private final @Nullable PerObjective ideal;

    ReportTradeOffs(Markup html, PlanView view, Figures figures) {
        this.html = html;
        this.svg = new Svg(html);
        this.view = view;
        this.figures = figures;
        this.plans = Export.plans(view.result());
        this.objectives = view.result().scenario().objectives();
        this.ideal = view.result().ideal();
    }

    void write() throws IOException {
        String key = plans.size() == 1
                ? "The dot is this plan. Solve for several plans to see what else could be had."
                : "Each dot is a plan of this run, and the orange one is this plan.";
        String cross = ideal == null ? "" : " The green cross is the best known for each count alone.";
        boolean rated =
                view.result().scenario().kinds().stream().anyMatch(kind -> kind.get(ScenarioSettings.TEAM_RATE) != 1);
        String rates = rated ? " Here each team's driving counts times its rate." : "";
        html.element("h2", "Trade-offs").element("p", key + cross + rates, "class", "note");
        html.start("figure", "class", "plots");
        for (Objective objective : objectives) {
            if (objective != Objective.TOUR_LENGTH) {
                writePlot(objective);
            }
        }
        html.endLine();
        if (plans.size() > 1) {
            writeTable();
        }
    }

    private void writePlot(Objective objective) throws IOException {
        Axis across = axis(Objective.TOUR_LENGTH, LEFT, RIGHT);
        Axis up = axis(objective, BOTTOM, TOP);
        String title = Figures.title(objective) + " against driving";
        html.start("svg", "viewBox", "0 0 300 240", "role", "img", "aria-label", title);
        writeGrid(across, up);
        if (ideal != null) {
            svg.stroke("M" + Svg.at(across.place(ideal), up.place(ideal)) + "m-6 0h12m-6-6v12", IDEAL, 2.2);
        }
        for (int number = 1; number <= plans.size(); number++) {
            PerObjective values = plans.get(number - 1).objectives();
            if (plans.size() > MOST_NUMBERED) {
                svg.dot(across.place(values), up.place(values), OTHER, 5);
            } else if (number != view.number()) {
                svg.badge(across.place(values), up.place(values), OTHER, number);
            }
        }
        PerObjective own = view.plan().objectives();
        svg.badge(across.place(own), up.place(own), CHOSEN, view.number());
        html.endLine();
    }

    private void writeGrid(Axis across, Axis up) throws IOException {
        for (int tick = 0; tick <= up.ticks.steps(); tick++) {
            svg.stroke("M" + Svg.at(LEFT, up.placeOfTick(tick)) + "H" + RIGHT, "e1e6eb", 1);
            svg.label(LEFT - 10, up.placeOfTick(tick) + 4, figures.brief(up.ticks.tick(tick)), "end");
        }
        for (int tick = 0; tick <= across.ticks.steps(); tick++) {
            svg.stroke("M" + Svg.at(across.placeOfTick(tick), TOP) + "V" + BOTTOM, "e1e6eb", 1);
            svg.label(across.placeOfTick(tick), BOTTOM + 20, figures.brief(across.ticks.tick(tick)), "middle");
        }
        svg.label(LEFT, 14, up.title(), "start");
        svg.label((LEFT + RIGHT) / 2, BOTTOM + 37, across.title(), "middle");
    }

    private Axis axis(Objective objective, double start, double end) {
        Ticks ticks = Ticks.over(Stream.concat(plans.stream().map(ResultPlan::objectives), Stream.ofNullable(ideal))
                .mapToDouble(values -> figures.inUnit(objective, values.get(objective)))
                .summaryStatistics());
        return new Axis(objective, figures, ticks, start, end);
    }

    private record Axis(Objective objective, Figures figures, Ticks ticks, double start, double end) {
        double place(PerObjective values) {
            return start + (end - start) * ticks.share(figures.inUnit(objective, values.get(objective)));
        }

        double placeOfTick(int tick) {
            return start + (end - start) * tick / ticks.steps();
        }

        String title() {
            String unit = figures.unit(objective);
            return Figures.title(objective)
                    + (unit.isEmpty() ? "" : "," + unit)
                    + (objective.sense() < 0 ? " (more is better)" : "");
        }
    }

    private void writeTable() throws IOException {
        int solved = view.result().plans().size();
        HtmlTable<Integer> table = new HtmlTable<>(
                        IntStream.range(0, plans.size()).boxed().toList())
                .highlight(index -> index + 1 == view.number())
                .text("Plan", index -> (index + 1) + (index < solved ? "" : ", made by hand"))
                .number("Radius", index -> radius(plans.get(index).sweep()))
                .number("Stops", index -> figures.number(PlanView.stopCount(plans.get(index))));
        for (Objective objective : objectives) {
            table.number(
                    Figures.title(objective),
                    index -> figures.value(
                            objective, plans.get(index).objectives().get(objective)));
        }
        table.number("Proven", index -> plans.get(index).optimal() ? "yes" : "no")
                .write(html);
    }

    private String radius(ResultPlan.@Nullable Sweep sweep) {
        return sweep == null ? "" : figures.walk(sweep.radius());
    }
}
