package org.covertour.runs;

import java.util.function.Function;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.model.Scenario;
import org.covertour.solve.PlanningObserver;
import org.covertour.solve.SolveOptions;

/** The planner as a worker sees it. Tests put one in its place that fails or waits on cue. */
interface Solver {
    Result plan(
            Function<Scenario, Problem> problems, Scenario scenario, SolveOptions options, PlanningObserver observer);
}
