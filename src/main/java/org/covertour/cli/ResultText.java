package org.covertour.cli;

import java.io.PrintWriter;
import org.covertour.geo.District;
import org.covertour.model.Objective;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.model.ResultPlan;

/** A result for people. */
final class ResultText {
    private final Problem problem;
    private final Result result;
    private final PrintWriter out;
    private final Units units;

    ResultText(District district, Problem problem, Result result, PrintWriter out) {
        this.problem = problem;
        this.result = result;
        this.out = out;
        units = new Units(district.onEarth());
    }

    void print() {
        TextTable<ResultPlan> table = new TextTable<>(result.plans());
        for (Objective objective : problem.scenario().objectives()) {
            table.figures(Units.heading(objective), units.unit(objective), plan -> units.figure(objective, plan.objectives().get(objective)));
        }
        table.figures("Score", "", plan -> plan.score() == null ? "" : Text.number(plan.score())).words("Status", "", plan -> plan.optimal() ? "proven best" : "not proven").print(out);
    }
}
