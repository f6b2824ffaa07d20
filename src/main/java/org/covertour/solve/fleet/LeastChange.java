package org.covertour.solve.fleet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.TripDay;
import org.covertour.solve.SolveOptions;
import org.covertour.solve.feasibility.FeasibilitySearch;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Scalarisation;
import org.covertour.solve.task.Task;
import org.covertour.solve.task.TimeSlicing;
import org.jspecify.annotations.Nullable;

/**
 * Finds how little of an announced calendar must change, and makes that the rule. It settles three things in turn, each
 * within the one before: the sessions that move, the {@link Disruption}, and the sessions that are added. None of this
 * is a proof.
 */
final class LeastChange {

    private static final double ATTEMPT_SHARE = 0.3;
    private static final double DISRUPTION_SHARE = 0.6;

    private final Problem problem;
    private final GivenPlan earlier;
    private final Announcement all;
    private final SolveOptions options;
    private final SolverPortfolio solvers;
    private final Disruption disruption;
    private final Problem priced;

    /** @param all the announcement under which any session may move */
    LeastChange(Problem problem, GivenPlan earlier, Announcement all, SolveOptions options, SolverPortfolio solvers) {
        this.problem = problem;
        this.earlier = earlier;
        this.all = all;
        this.options = options;
        this.solvers = solvers;
        disruption = new Disruption(problem, earlier, all.plan());
        priced = disruption.priced();
    }

    PreparedProblem find(Budget budget) {
        Candidate fewest = fewestMoved(budget);
        if (fewest == null) {
            return new PreparedProblem(problem.withAnnouncement(all), List.of(), earlier);
        }
        Plan plan = leastDisrupting(fewest, budget.share(DISRUPTION_SHARE));
        // A hand plan is judged by the radius alone, and may have any stops.
        boolean keeps = options.study().handPlan() == null;
        plan = keeps ? fewestSessions(plan, budget) : plan;
        Problem kept = problem.withAnnouncement(
                all.withMostMoved(all.movedIn(plan)).keeping(keeps ? keptBy(plan) : Announcement.Kept.NONE));
        return new PreparedProblem(kept, List.of(Objects.requireNonNull(Candidate.of(kept, plan))), earlier);
    }

    /** Doubles the number that may move until there is a plan, and then bisects. Null if it finds none. */
    private @Nullable Candidate fewestMoved(Budget budget) {
        Candidate best = Candidate.of(priced.withAnnouncement(all), all.plan());
        int works = best == null ? all.sessions().size() + 1 : all.movedIn(best.plan());
        int fails = -1;
        while (fails + 1 < works && !budget.now()) {
            int next = best == null ? Math.min(works - 1, 2 * fails + 2) : (fails + works) / 2;
            Candidate found = attempt(all.withMostMoved(next), budget);
            if (found == null) {
                fails = next;
            } else {
                best = found;
                works = all.movedIn(found.plan());
            }
        }
        return best;
    }

    private Plan leastDisrupting(Candidate start, Budget budget) {
        Problem within = priced.withAnnouncement(all.withMostMoved(all.movedIn(start.plan())));
        Task task = new Task(within, Scalarisation.firstGuess(within));
        task.offer(start);
        AtomicReference<Plan> judged = new AtomicReference<>();
        AtomicBoolean none = new AtomicBoolean();
        // The search asks at each iteration, so each best plan is judged only once.
        Halt done = () -> {
            Plan best = Objects.requireNonNull(task.best()).plan();
            if (!best.equals(judged.getAndSet(best)) && disruption.isNone(best)) {
                none.set(true);
            }
            return none.get();
        };
        TimeSlicing.takeOne(
                solvers.corePool(),
                () -> solvers.forOther(within)
                        .improve(task, options.seed(), budget.untilNoGain().or(done)));
        return Objects.requireNonNull(task.best()).plan();
    }

    /** A visit that is spread may take any number of sessions at no cost in the objectives, so they need a limit. */
    private Plan fewestSessions(Plan start, Budget budget) {
        Plan best = start;
        int fails = fewestSessionsToTry(start) - 1;
        while (fails + 1 < all.openSessionsIn(best) && !budget.now()) {
            int next = (fails + all.openSessionsIn(best) + 1) / 2;
            Candidate found = attempt(
                    all.withMostMoved(all.movedIn(best))
                            .keeping(new Announcement.Kept(disruption.keptPoints(best), Integer.MAX_VALUE, next))
                            .startingFrom(best),
                    budget);
            if (found == null) {
                fails = next;
            } else {
                best = found.plan();
            }
        }
        return best;
    }

    /** At each of the plan's stops, as many as it had before; at a new stop, one for each visit. */
    private int fewestSessionsToTry(Plan plan) {
        Map<String, Long> before = earlier.trips().stream()
                .flatMap(route -> route.days().stream())
                .flatMap(day -> day.sessions().stream())
                .collect(Collectors.groupingBy(TripDay.HeldSession::site, Collectors.counting()));
        long spare = 0;
        for (List<Visit> calls : plan.trips().stream()
                .flatMap(trip -> trip.visits().stream())
                .collect(Collectors.groupingBy(Visit::site))
                .values()) {
            long visits = calls.stream().mapToInt(Visit::number).distinct().count();
            long had =
                    before.getOrDefault(problem.sites().get(calls.get(0).site()).id(), 0L);
            spare += Math.max(0, calls.size() - Math.max(visits, had));
        }
        return all.openSessionsIn(plan) - (int) spare;
    }

    /** A session for people who had none takes nothing from the others, so there is no limit while some are left out. */
    private Announcement.Kept keptBy(Plan plan) {
        Evaluation figures = Evaluator.evaluate(problem, plan);
        boolean mayReachMore = figures.objectives().get(Objective.UNCOVERED_POPULATION) > 0
                && problem.scenario().weightsOrDefault().stream()
                        .anyMatch(weights -> weights.get(Objective.UNCOVERED_POPULATION) > 0);
        return new Announcement.Kept(
                disruption.keptPoints(plan),
                mayReachMore ? Integer.MAX_VALUE : figures.stops(),
                mayReachMore ? Integer.MAX_VALUE : all.openSessionsIn(plan));
    }

    private @Nullable Candidate attempt(Announcement limits, Budget budget) {
        Problem stricter = priced.withAnnouncement(limits);
        return new FeasibilitySearch(stricter, solvers.forOther(stricter))
                .find(budget.share(ATTEMPT_SHARE).untilNoGain(), false);
    }
}
