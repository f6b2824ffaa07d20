package org.covertour.solve;

import static org.covertour.model.settings.ScenarioSettings.POPULATION_SPREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.covertour.model.fault.Warning;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.solve.feasibility.Diagnosis;
import org.covertour.solve.feasibility.FeasibilitySearch;
import org.covertour.solve.fleet.PreparedProblem;
import org.covertour.solve.given.HandPlanCompletion;
import org.covertour.solve.given.StartRepair;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.schedule.ScheduledPlan;
import org.covertour.solve.schedule.Scheduler;
import org.covertour.solve.summary.FleetAccount;
import org.covertour.solve.summary.ResultBuilder;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Scalarisation;
import org.covertour.solve.tradeoff.ChosenPlans;
import org.covertour.solve.tradeoff.FrontSearch;
import org.covertour.solve.tradeoff.TradeOffSearch;
import org.covertour.solve.tradeoff.WeightedSearch;
import org.jspecify.annotations.Nullable;

/** One problem from start to end: a first valid plan, the search that the study asks for, and the result. */
final class PlanningRun {
    private static final double HAND_PLAN_SHARE = 0.1;
    private static final long LEAST_TO_FINISH = TimeUnit.MILLISECONDS.toNanos(40);

    // What ending the searches takes, and writing up one plan, as multiples of one evaluation.
    private static final int EVALUATIONS_TO_END = 4;
    private static final int EVALUATIONS_TO_WRITE_UP = 5;

    private final Problem problem;
    private final SolveOptions options;
    private final SolverPortfolio solvers;
    private final List<Candidate> known;
    private final FleetAccount fleet;
    private final CorePool corePool;
    private final DoubleSupplier seconds;
    private final @Nullable HandPlanCompletion handPlan;
    private final List<Warning> warnings = new ArrayList<>();
    private volatile @Nullable TradeOffSearch tradeOffs;
    /** Null with no calendar, and until there is a plan: its set-up would take time from the first. */
    private volatile @Nullable Scheduler scheduler;

    private volatile boolean scheduling;
    private volatile String activity = "Finding a first plan";
    private List<Candidate> lastReported = List.of();

    PlanningRun(PreparedProblem prepared, SolveOptions options, CorePool corePool, DoubleSupplier seconds) {
        Problem given = prepared.problem();
        known = prepared.plans();
        this.options = options;
        this.corePool = corePool;
        this.seconds = seconds;
        problem = options.study().payoff() ? withEachObjectiveAlone(given) : given;
        solvers = new SolverPortfolio(problem, options, corePool);
        fleet = new FleetAccount(problem, options.study().teamsNeeded(), prepared.earlier());
        GivenPlan byHand = options.study().handPlan();
        handPlan = byHand == null ? null : new HandPlanCompletion(problem, byHand, solvers);
        if (nothingAsksToServe()) {
            warnings.add(new Warning(
                    "left-out-not-weighted",
                    "People who are left out have no weight, so the plan serves no more than it must. Give uncoveredPopulation, the fifth objective, a weight.",
                    1,
                    List.of()));
        }
    }

    private boolean nothingAsksToServe() {
        return problem.scenario().get(ScenarioSettings.MIN_COVERAGE) == 0
                && options.study().pareto() == null
                && problem.scenario().weightsOrDefault().stream()
                        .allMatch(weights -> weights.get(Objective.UNCOVERED_POPULATION) == 0);
    }

    private static Problem withEachObjectiveAlone(Problem problem) {
        Scenario scenario = problem.scenario();
        List<PerObjective> alone =
                scenario.objectives().stream().map(PerObjective::only).toList();
        return problem.withScenario(scenario.withObjective(scenario.criterion(), alone));
    }

    Result run(Budget whole) {
        List<Candidate> first = firstPlans(whole);
        Budget solving = new Budget(
                whole.deadline() - timeToFinish(first.get(0).plan(), whole),
                whole.steps(),
                whole.untilStable(),
                whole.interruption());
        Scheduler days = problem.calendar() == null ? null : new Scheduler(problem, options.seed());
        scheduler = days;
        Budget budget = days == null ? solving : Scheduler.before(solving);
        Integer pareto = options.study().pareto();
        TradeOffSearch work = pareto == null
                ? new WeightedSearch(problem, solvers, first)
                : new FrontSearch(problem, solvers, first, pareto, options.seed());
        tradeOffs = work;
        work.run(budget.share(handPlan == null ? 1 : 1 - HAND_PLAN_SHARE / 2));
        if (handPlan != null) {
            Goal goal = handPlanGoal(work.choices());
            handPlan.allocate(goal, budget);
            Optional.ofNullable(Candidate.of(problem, handPlan.best(goal))).ifPresent(work::consider);
        }
        ChosenPlans choices = work.choices();
        List<Plan> plans = choices.candidates().stream().map(Candidate::plan).toList();
        if (days == null) {
            return result(
                    choices, plans.stream().map(ScheduledPlan::unexplained).toList(), List.of());
        }
        scheduling = true;
        List<ScheduledPlan> scheduled = days.schedule(plans, solving, corePool);
        return result(choices, scheduled, unexplained(scheduled));
    }

    private static List<Warning> unexplained(List<ScheduledPlan> plans) {
        String message =
                "The time ran out before every trip had the reasons for its day, and the teams' work may be uneven. Allow more time.";
        int count = (int) plans.stream().filter(plan -> !plan.explained()).count();
        return count == 0 ? List.of() : List.of(new Warning("days-not-explained", message, count, List.of()));
    }

    String activity() {
        TradeOffSearch work = tradeOffs;
        return scheduling ? "Giving the trips their teams and days" : work == null ? activity : work.activity();
    }

    double shareDone() {
        TradeOffSearch work = tradeOffs;
        return work == null ? 0 : work.shareDone();
    }

    boolean hasPlans() {
        return tradeOffs != null;
    }

    /** The result so far, or null if its plans are those of the last call. For one thread only. */
    @Nullable
    Result improvement() {
        TradeOffSearch work = tradeOffs;
        ChosenPlans choices = work == null ? null : work.choices();
        if (choices == null || choices.candidates().equals(lastReported)) {
            return null;
        }
        lastReported = choices.candidates();
        Scheduler days = scheduler;
        List<ScheduledPlan> drafts = new ArrayList<>();
        for (Candidate candidate : lastReported) {
            ScheduledPlan draft =
                    days == null ? ScheduledPlan.unexplained(candidate.plan()) : days.draft(candidate.plan());
            if (draft == null) {
                return null;
            }
            drafts.add(draft);
        }
        return result(choices, drafts, List.of());
    }

    private List<Candidate> firstPlans(Budget budget) {
        List<Candidate> first = new ArrayList<>(StartRepair.valid(problem, options.startFrom(), budget.share(0.2)));
        first.addAll(known);
        if (first.isEmpty()
                && problem.announcement() == null
                && !options.startFrom().isEmpty()
                && options.study().radii().isEmpty()) {
            String message = "The plan to start from could not be made to meet the rules, so the search began afresh.";
            warnings.add(new Warning("start-not-used", message, 1, List.of()));
        }
        if (handPlan != null) {
            Goal goal = Scalarisation.firstGuess(problem);
            handPlan.complete(goal, budget.share(HAND_PLAN_SHARE));
            Optional.ofNullable(Candidate.of(problem, handPlan.best(goal))).ifPresent(first::add);
        }
        Diagnosis.refuseIfNobodyIsInReach(problem);
        if (first.isEmpty()) {
            FeasibilitySearch search = new FeasibilitySearch(problem, solvers);
            Candidate found = search.find(budget, true);
            if (found == null) {
                activity = "Finding out which rules stand in the way";
                found = new Diagnosis(problem, solvers).planOrRefusal(search, budget);
            }
            first.add(found);
        }
        return first;
    }

    private Goal handPlanGoal(ChosenPlans choices) {
        PerObjective weights = choices.plans().get(0).weights();
        return choices.scalarisation()
                .goal(weights == null ? problem.scenario().weightsOrDefault().get(0) : weights);
    }

    private Result result(ChosenPlans choices, List<ScheduledPlan> scheduled, List<Warning> more) {
        Plan byHand = handPlan == null ? null : handPlan.best(handPlanGoal(choices));
        List<Warning> all = Stream.of(warnings, solvers.warnings(), more)
                .flatMap(List::stream)
                .toList();
        return new ResultBuilder(problem, options, choices, fleet)
                .build(solvers.name(), scheduled, byHand, all, seconds);
    }

    /**
     * What is kept back from the time limit, for the solvers to end and the result to be built. Both mostly evaluate plans,
     * so it goes by how long that takes now, on a machine that may be busy.
     */
    private long timeToFinish(Plan plan, Budget budget) {
        long evaluation = Long.MAX_VALUE;
        Halt enough = Halt.at(System.nanoTime() + LEAST_TO_FINISH);
        // The least of a few short times, since one may fall into a pause.
        for (int tries = 0; tries == 0 || (tries < 3 && !enough.now()); tries++) {
            long began = System.nanoTime();
            Evaluator.evaluate(problem, plan);
            evaluation = Math.min(evaluation, System.nanoTime() - began);
        }
        long perPlan = evaluation * EVALUATIONS_TO_WRITE_UP * (options.study().whatIf() ? 2 : 1);
        if (problem.scenario().get(POPULATION_SPREAD) > 0) {
            perPlan += Math.min(TimeUnit.MILLISECONDS.toNanos(50), 400_000L * problem.siteCount());
        }
        long wanted = LEAST_TO_FINISH + evaluation * EVALUATIONS_TO_END + perPlan * planCount();
        return Math.max(
                0,
                Math.min(
                        wanted,
                        Math.max(budget.nanosLeft() / 4, evaluation * (EVALUATIONS_TO_END + EVALUATIONS_TO_WRITE_UP))));
    }

    private int planCount() {
        return Objects.requireNonNullElse(
                options.study().pareto(), problem.scenario().weightsOrDefault().size());
    }
}
