package org.covertour.solve;

import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.NoPlanFoundException;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.RefusalException;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.Result;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.Study;
import org.covertour.solve.fleet.PreparedProblem;
import org.covertour.solve.fleet.Replanning;
import org.covertour.solve.fleet.TeamsNeeded;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.CorePool;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one request: just one, or one for each radius of a sweep. These share the time evenly, and each starts
 * from the plans of the one before. A radius that has no plan becomes a warning, unless none has one.
 */
final class RunSeries {
    private final Function<Scenario, Problem> problems;
    private final List<Scenario> scenarios;
    private final SolveOptions options;
    private final CorePool corePool;
    private final DoubleSupplier seconds;
    private final boolean sweep;
    private final List<Result> results = new ArrayList<>();
    private final Map<String, RuntimeException> failures = new LinkedHashMap<>();
    private volatile @Nullable PlanningRun current;
    private volatile int at;
    private volatile String preparing = "";

    RunSeries(
            Function<Scenario, Problem> problems,
            Scenario scenario,
            SolveOptions options,
            CorePool corePool,
            DoubleSupplier seconds) {
        this.problems = problems;
        this.options = options;
        this.corePool = corePool;
        this.seconds = seconds;
        scenarios = options.study().scenarios(scenario);
        sweep = !options.study().radii().isEmpty();
    }

    void run(Budget budget) {
        SolveOptions own = options.withStarts(Stream.concat(options.resumed().stream(), options.startFrom().stream())
                .toList());
        for (int index = 0; index < scenarios.size(); index++) {
            at = index;
            preparing = "Measuring distances";
            try {
                if (budget.now() && !results.isEmpty()) {
                    throw new NoPlanFoundException(
                            Refusal.of(Fault.of("no-turn", "The run ended before this radius had its turn.")));
                }
                Budget share = budget.share(1.0 / (scenarios.size() - index));
                PlanningRun run =
                        new PlanningRun(prepare(problems.apply(scenarios.get(index)), share), own, corePool, seconds);
                current = run;
                Result result = run.run(share);
                finish(result);
                own = sweep ? options.withStartFrom(result.plans()) : own;
            } catch (InfeasibleException | NoPlanFoundException | LimitException failure) {
                if (!sweep) {
                    throw failure;
                }
                fail(Words.exactly(scenarios.get(index).get(RADIUS)), failure);
            }
        }
    }

    /** Settles what the study leaves to a search: how little of a calendar must change, and how many teams it takes. */
    private PreparedProblem prepare(Problem problem, Budget budget) {
        if (options.startFrom().isEmpty()
                && !options.study().teamsNeeded()
                && options.study().replanning().equals(Study.Replanning.KEEPING)) {
            return new PreparedProblem(problem, List.of(), null);
        }
        SolverPortfolio solvers = new SolverPortfolio(problem, options, corePool);
        preparing = "Keeping the sessions that were announced";
        PreparedProblem kept = Replanning.prepare(
                problem, options, solvers, budget.share(options.study().teamsNeeded() ? 0.4 : 0.8));
        preparing = "Counting the teams";
        return options.study().teamsNeeded() ? TeamsNeeded.find(kept, solvers, budget.share(0.75)) : kept;
    }

    String activity() {
        PlanningRun run = current;
        String activity = run == null ? preparing : run.activity();
        return sweep ? "Radius " + (at + 1) + " of " + scenarios.size() + ": " + activity : activity;
    }

    double shareDone() {
        PlanningRun run = current;
        return (at + (run == null ? 0 : run.shareDone())) / scenarios.size();
    }

    boolean hasPlans() {
        PlanningRun run = current;
        return run != null && run.hasPlans();
    }

    /** The result so far, or null if its plans are those of the last call. */
    @Nullable
    Result improvement() {
        PlanningRun run = current;
        Result better = run == null ? null : run.improvement();
        if (better == null || !sweep) {
            return better;
        }
        synchronized (this) {
            return Objects.equals(run, current)
                    ? joined(Stream.concat(results.stream(), Stream.of(better)).toList())
                    : null;
        }
    }

    synchronized Result result() {
        if (results.isEmpty()) {
            throw noPlanAtAll();
        }
        return sweep ? joined(results) : results.get(0);
    }

    private synchronized void finish(Result result) {
        results.add(result);
        current = null;
    }

    private synchronized void fail(String radius, RuntimeException failure) {
        failures.put(radius, failure);
        current = null;
    }

    private RuntimeException noPlanAtAll() {
        for (RuntimeException failure : failures.values()) {
            if (failure instanceof LimitException) {
                return failure;
            }
        }
        boolean proven = failures.values().stream().allMatch(InfeasibleException.class::isInstance);
        List<Fault> reasons = new ArrayList<>();
        failures.forEach((radius, failure) -> reasons.addAll(reasons(radius, failure)));
        Refusal refusal = new Refusal(List.of(), reasons, List.of(), false);
        return proven ? new InfeasibleException(refusal) : new NoPlanFoundException(refusal);
    }

    /** A sweep's remedies hold for one radius each, so they stay with its reason. */
    private static List<Fault> reasons(String radius, RuntimeException failure) {
        Fault noPlan = Fault.inSetting("radii", radius, Message.of("radius-without-plan", "this radius gave no plan."))
                .withCode("no-plan-at-radius");
        if (failure instanceof RefusalException refused) {
            Refusal refusal = refused.refusal();
            Remedy[] remedies = (refusal.together() ? List.<Remedy>of() : refusal.remedies()).toArray(Remedy[]::new);
            return Stream.concat(Stream.of(noPlan.withRemedies(remedies)), refusal.reasons().stream())
                    .toList();
        }
        return List.of(noPlan, Fault.of("over-limit", String.valueOf(failure.getMessage())));
    }

    private String reasons() {
        return failures.entrySet().stream()
                .map(failure -> "Radius " + failure.getKey() + " gave no plan. "
                        + failure.getValue().getMessage())
                .collect(Collectors.joining("\n"));
    }

    private Result joined(List<Result> parts) {
        Result first = parts.get(0);
        Map<String, Warning> warnings = new LinkedHashMap<>();
        parts.forEach(part -> part.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning)));
        if (!failures.isEmpty()) {
            Warning missing =
                    new Warning("no-plan-at-radius", reasons(), failures.size(), List.copyOf(failures.keySet()));
            warnings.put(missing.code(), missing);
        }
        boolean whole = parts.stream().allMatch(part -> Boolean.TRUE.equals(part.wholeFront()));
        return new Result(
                first.ideal(),
                first.scale(),
                first.scenario(),
                first.travelKind(),
                first.accessKind(),
                first.unreachable(),
                first.radiusForAll(),
                List.copyOf(warnings.values()),
                seconds.getAsDouble(),
                parts.stream().flatMap(RunSeries::withOwnRadius).toList(),
                first.wholeFront() == null ? null : whole,
                null);
    }

    private static Stream<ResultPlan> withOwnRadius(Result part) {
        ResultPlan.Sweep own = new ResultPlan.Sweep(
                part.scenario().get(RADIUS),
                part.scenario().given(BACKUP_RADIUS),
                part.ideal(),
                part.scale(),
                part.unreachable(),
                part.radiusForAll());
        return part.plans().stream().map(plan -> plan.withSweep(own));
    }
}
