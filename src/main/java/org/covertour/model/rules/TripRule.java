package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.SettingValues;

/**
 * A limit on each trip of a team. A subclass measures a trip twice: plainly from the evaluator's figures, and as the
 * {@link TripLimit} that the solvers read. The first is what the second is tested against.
 */
abstract class TripRule extends TeamRule {
    private final String measure;

    /** @param measure what is limited, such as "length" */
    TripRule(Setting<Double> setting, String measure) {
        super(setting);
        this.measure = measure;
    }

    abstract double amount(Evaluation.TripFigures trip);

    /** The limit with the weights of what it counts. */
    abstract TripLimit counting(TripLimit limit, Problem problem);

    TripLimit limit(Problem problem, SettingValues kind) {
        return counting(TripLimit.of(setting.key(), kind.get(setting)), problem);
    }

    private TripLimit limit(Problem problem) {
        return limit(problem, problem.scenario().kinds().get(0));
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        List<String> violations = new ArrayList<>();
        for (int trip = 0; trip < figures.trips().size(); trip++) {
            double most = most(problem, figures.trips().get(trip).team());
            double amount = amount(figures.trips().get(trip));
            if (Tolerance.exceeds(amount, most)) {
                violations.add("route " + (trip + 1) + " is over a team's " + measure + ": " + Words.sum(amount)
                        + " of " + Words.sum(most));
            }
        }
        return violations;
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        Set<Shortcut> valid = EnumSet.noneOf(Shortcut.class);
        if (!limit(problem).countsPeople()) {
            valid.add(Shortcut.FREE_ALLOCATION);
        }
        if (!limit(problem).countsDriving()) {
            valid.add(Shortcut.FREE_ORDER);
        }
        return valid;
    }

    @Override
    double[] needed(Problem problem, Plan plan, Evaluation figures) {
        double[] needed = new double[problem.teams().size()];
        figures.trips().forEach(trip -> needed[trip.team()] = Math.max(needed[trip.team()], amount(trip)));
        return needed;
    }

    /** For routes from one depot. {@link FleetRule} weighs the limits of a fleet together. */
    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        if (problem.hasFleet()) {
            return Optional.empty();
        }
        TripLimit limit = limit(problem);
        return tooMuchWork(problem, limit).or(() -> {
            if (outOfRange(problem, limit, RoundTrips.direct(problem, limit)).isEmpty()) {
                return Optional.empty();
            }
            // A way round by other sites may be shorter than the direct one.
            double[] shortest = RoundTrips.shortest(problem, limit, stop);
            return shortest == null ? Optional.empty() : outOfRange(problem, limit, shortest);
        });
    }

    /** All the teams together cannot serve the people, even with no driving. */
    private Optional<Fault> tooMuchWork(Problem problem, TripLimit limit) {
        Coverage coverage = problem.coverage();
        double work = 0;
        for (int point = 0; point < problem.pointCount(); point++) {
            double people = problem.demand().get(point).population();
            work += IntStream.range(coverage.start(point), coverage.reachEnd(point))
                    .mapToDouble(link -> limit.amount(problem.work(coverage.site(link), people, 0)))
                    .min()
                    .orElse(0);
        }
        work -= limit.amount(TripSummary.serving(problem.mostUncovered(), 0));
        int teams = problem.teams().get(0).count();
        if (!Tolerance.exceeds(work / teams, limit.most())) {
            return Optional.empty();
        }
        return because(
                problem,
                "too-much-work",
                Message.of(
                        "too-much-work.trips",
                        "the work at the stops alone comes to {work:up} ({measure}), and {teamsHave} {limit} in all.",
                        work,
                        measure,
                        teams == 1
                                ? Message.of("teams-have.one", "1 team has")
                                : Message.of("teams-have.many", "{count} teams have", teams),
                        teams * limit.most()));
    }

    /** @param roundTrips for each site, the least that driving there and back counts against the limit */
    private Optional<Fault> outOfRange(Problem problem, TripLimit limit, double[] roundTrips) {
        List<String> required = IntStream.range(0, problem.siteCount())
                .filter(site -> problem.mustVisit(site) && Tolerance.exceeds(roundTrips[site], limit.most()))
                .mapToObj(site -> problem.sites().get(site).label())
                .toList();
        if (!required.isEmpty()) {
            return because(
                    problem,
                    "site-out-of-range",
                    Message.of(
                            "site-out-of-range",
                            "no route within it can visit {sites}, which must be visited.",
                            Words.listed(required)));
        }
        return UnservedPoints.tooMany(
                        problem,
                        (people, site) -> problem.sites().get(site).existing()
                                || !Tolerance.exceeds(
                                        roundTrips[site] + limit.amount(problem.work(site, people, people * people)),
                                        limit.most()))
                .flatMap(points -> because(
                        problem,
                        "point-out-of-range",
                        Message.of("point-out-of-range", "no route within it can serve {points}.", points)));
    }
}
