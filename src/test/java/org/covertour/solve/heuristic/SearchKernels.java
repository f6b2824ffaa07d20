package org.covertour.solve.heuristic;

import static org.covertour.model.settings.ScenarioSettings.MAX_STOPS;
import static org.covertour.model.settings.ScenarioSettings.MIN_STOPS;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.covertour.model.RandomProblems;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.multiroute.MultiRouteAnnealer;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.heuristic.singletour.SingleTourAnnealer;
import org.covertour.solve.heuristic.timefold.Annealer;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of one iteration of each search, and of the evaluator. docs/benchmarks.md says how to run them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SearchKernels {
    private static final double HALF_COOLED = 0.5;

    @Param({"100", "1000"})
    public int sites;

    private Problem problem;
    private Annealer plain;
    private Annealer field;
    private Plan plan;

    @Setup
    public void start() {
        Problem random = RandomProblems.of(2, sites, 5 * sites);
        problem = random.withScenario(random.scenario().with(MIN_STOPS, 1).without(MAX_STOPS));
        Goal goal = Searches.goal(problem, PerObjective.of(1, 1, 1, 1));
        NeighbourLists network = new NeighbourLists(problem);
        plain = new SingleTourAnnealer(new Task(problem, goal), network, new SplittableRandom(0));
        field = new MultiRouteAnnealer(new SearchInstance(problem, network), null, goal, new SplittableRandom(0));
        for (Annealer walk : List.of(plain, field)) {
            walk.startGreedily(Halt.NEVER);
            walk.calibrate(100, Halt.NEVER);
        }
        plan = plain.plan();
    }

    @Benchmark
    public int singleTourIteration() {
        return plain.iterate(1, HALF_COOLED, Halt.NEVER);
    }

    @Benchmark
    public int multiRouteIteration() {
        return field.iterate(1, HALF_COOLED, Halt.NEVER);
    }

    @Benchmark
    public Evaluation evaluate() {
        return Evaluator.evaluate(problem, plan);
    }
}
