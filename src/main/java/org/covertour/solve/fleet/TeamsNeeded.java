package org.covertour.solve.fleet;

import static org.covertour.model.settings.ScenarioSettings.CALENDAR_DAYS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_COUNT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.objective.Objective;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Spans;
import org.covertour.model.settings.Scenario;
import org.covertour.solve.feasibility.Diagnosis;
import org.covertour.solve.feasibility.FeasibilitySearch;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.schedule.Scheduler;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.IdealPoint;
import org.covertour.solve.task.Task;
import org.covertour.solve.task.TimeSlicing;

/**
 * Finds few teams of each kind that still have a plan. It plans with any number, and then takes teams away, the least
 * used first, for as long as a plan is found. Fewer may do: nothing here is a proof.
 */
public final class TeamsNeeded {
    private Problem problem;
    private final SolverPortfolio solvers;
    private Candidate best;

    private TeamsNeeded(Problem problem, SolverPortfolio solvers, Candidate best) {
        this.problem = problem;
        this.solvers = solvers;
        this.best = best;
    }

    /** The problem with the counts that were found. It throws as {@link Diagnosis} does where no number will do. */
    public static PreparedProblem find(PreparedProblem given, SolverPortfolio any, Budget budget) {
        if (given.problem().teams().isEmpty()) {
            throw new BadInputException(Fault.inSetting(
                            "teamsNeeded", null, Message.of("no-teams-to-count", "there are no teams to count."))
                    .withRemedies(Remedy.set(TEAM_BASE.key()), Remedy.example(CALENDAR_DAYS.key(), "20")));
        }
        Problem unlimited =
                given.problem().withScenario(given.problem().scenario().without(TEAM_COUNT));
        SolverPortfolio solvers = any.forOther(unlimited);
        FeasibilitySearch search = new FeasibilitySearch(unlimited, solvers);
        Candidate first = given.plans().isEmpty()
                ? search.find(budget.share(0.5), true)
                : given.plans().get(0);
        // Short trips leave the most days free, so the first plan is the one that drives least.
        Task driving = new Task(unlimited, IdealPoint.alone(Objective.TOUR_LENGTH, Spans.of(unlimited)));
        driving.offer(first == null ? new Diagnosis(unlimited, solvers).planOrRefusal(search, budget) : first);
        TimeSlicing.takeOne(solvers.corePool(), () -> solvers.polish(driving, 20, 0, budget.share(0.15)));
        Candidate spread = Objects.requireNonNull(driving.best());
        Candidate packed = unlimited.calendar() == null
                ? null
                : Candidate.of(
                        unlimited,
                        new Scheduler(unlimited, 0).pack(spread.plan(), budget.share(0.15), solvers.corePool()));
        TeamsNeeded counts = new TeamsNeeded(unlimited, solvers, Objects.requireNonNullElse(packed, spread));
        counts.reduce(budget);
        return new PreparedProblem(counts.problem, List.of(counts.best), given.earlier());
    }

    private void reduce(Budget budget) {
        int[] counts = best.plan().teamsUsed(problem);
        // For each kind, a count at which no plan was found. Bisection closes in on it.
        int[] tooFew = new int[counts.length];
        Arrays.fill(tooFew, problem.scenario().listsTeams() ? -1 : 0);
        for (int team = next(counts, tooFew); team >= 0 && !budget.now(); team = next(counts, tooFew)) {
            int[] fewer = counts.clone();
            fewer[team] = tooFew[team] + (counts[team] - tooFew[team] + 1) / 2;
            long open = IntStream.range(0, fewer.length)
                    .filter(kind -> fewer[kind] > tooFew[kind] + 1)
                    .count();
            Problem stricter = withCounts(fewer);
            Candidate found = new FeasibilitySearch(stricter, solvers.forOther(stricter))
                    .find(budget.share(1.0 / (2 + open)).untilNoGain(), false);
            if (found == null) {
                tooFew[team] = fewer[team];
            } else {
                best = found;
                counts = found.plan().teamsUsed(stricter);
            }
        }
        problem = withCounts(counts);
    }

    /** Of the kinds that might do with fewer, the one whose teams have the fewest days of work each; -1 if none. */
    private int next(int[] counts, int[] tooFew) {
        double[] days = new double[counts.length];
        best.plan().trips().forEach(trip -> days[trip.team()] += trip.dayCount());
        return IntStream.range(0, counts.length)
                .filter(team -> counts[team] > tooFew[team] + 1)
                .boxed()
                .min(Comparator.comparingDouble(team -> days[team] / counts[team]))
                .orElse(-1);
    }

    private Problem withCounts(int[] counts) {
        Scenario scenario = problem.scenario();
        int least = scenario.listsTeams() ? 0 : 1;
        return problem.withScenario(scenario.withTeams(IntStream.range(0, counts.length)
                .mapToObj(team -> scenario.kinds().get(team).with(TEAM_COUNT, (double) Math.max(least, counts[team])))
                .toList()));
    }
}
