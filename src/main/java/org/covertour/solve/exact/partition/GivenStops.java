package org.covertour.solve.exact.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.VisitPattern;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Travel;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.TripBudgets;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * A problem in which only the trips are left to choose: every plan has the same stops, with the same people at each, and
 * every trip takes one day at most. It keeps one limit on a trip, as whole weights of the stops. The others, the driving
 * that the limit counts, and the days of the visits are left out, which is lenient.
 */
final class GivenStops {
    /** @param trips the most of them over all days; infinite for any number */
    @SuppressWarnings("ArrayRecordComponent") // Kinds are never compared.
    record Kind(double rate, double trips, int capacity, double[] fromBase) {}

    /** Stops times stops times weights, over all kinds: what one search for trips reads. */
    private static final double MOST_WORK = 2e8;

    private static final int MOST_CAPACITY = 1_500;

    /** Longer trips go round in circles once they need not be elementary, and bound less than the flows do. */
    private static final int MOST_STOPS_A_TRIP = 30;

    /** The most that weights rounded down may lose of the work. */
    private static final double MOST_LOST = 0.15;

    final int count;
    final int[] visits;

    /** At least 1 each. */
    final int[] weights;

    /** Each way the cheaper of the two, so that a trip can be turned round. */
    final double[][] travel;

    final List<Kind> kinds = new ArrayList<>();

    /** The limit as it is, for cuts: the work of one visit to each stop, and the most that any trip holds. */
    final double[] work;

    final double room;

    private GivenStops(Problem problem, int[] sites, TripLimit loosest, double[] work, Halt halt) {
        this.work = work;
        count = sites.length;
        Timetable calendar = problem.calendar();
        visits = Arrays.stream(sites)
                .map(site -> calendar == null ? 1 : calendar.pattern(site).visits())
                .toArray();
        room = RowFamily.lenient(loosest.most());
        travel = new double[count][];
        for (int stop = 0; stop < count; stop++) {
            Halted.check(halt);
            travel[stop] = cheaperWay(problem, sites[stop], sites);
        }
        double levels = Math.min(
                MOST_CAPACITY, MOST_WORK / count / count / problem.teams().size());
        boolean whole = room < levels && Arrays.stream(work).allMatch(amount -> amount % 1 == 0);
        double scale = whole ? 1 : levels / room;
        weights = Arrays.stream(work)
                .mapToInt(amount -> (int) Math.max(1, amount * scale))
                .toArray();
        // A trip calls at a stop once, so it gains no more than this from the weights that were raised to 1.
        int raised =
                (int) Arrays.stream(work).filter(amount -> amount * scale < 1).count();
        for (TeamType kind : problem.teams()) {
            double most = limits(problem, kind)
                    .filter(limit -> limit.key().equals(loosest.key()))
                    .mapToDouble(TripLimit::most)
                    .min()
                    .orElseThrow();
            double trips = kind.count() == Integer.MAX_VALUE
                    ? Double.POSITIVE_INFINITY
                    : (double) kind.count()
                            * (calendar == null ? 1 : calendar.days().dayCount());
            kinds.add(new Kind(
                    kind.rate(),
                    trips,
                    (int) (RowFamily.lenient(most) * scale) + raised,
                    cheaperWay(problem, kind.base().site(), sites)));
        }
    }

    /** Null for any other problem, and where no limit keeps the trips short. */
    static @Nullable GivenStops of(Problem problem, Halt halt) {
        int[] sites = IntStream.range(0, problem.siteCount())
                .filter(site -> problem.mayVisit(site) && !problem.isBase(site))
                .toArray();
        double[] people = peopleBySite(problem);
        if (people == null
                || problem.teams().isEmpty()
                || problem.announcement() != null
                || sites.length == 0
                || sites.length > QRoutes.MOST_STOPS
                || !Arrays.stream(sites)
                        .allMatch(site -> problem.mustVisit(site) && oneSessionAVisit(problem, site, people[site]))
                || problem.teams().stream().anyMatch(kind -> TripBudgets.days(problem, kind) > 1)) {
            return null;
        }
        Function<TripLimit, double[]> workOf = limit -> Arrays.stream(sites)
                .mapToDouble(site -> limit.amount(TripSummary.STOP
                        .plus(TripSummary.setup(problem.setupHours(site)))
                        .plus(problem.work(site, people[site], 0))))
                .toArray();
        ToDoubleFunction<TripLimit> trips =
                limit -> Arrays.stream(workOf.apply(limit)).sum() / RowFamily.lenient(limit.most());
        TripLimit tightest =
                sharedLimits(problem).max(Comparator.comparingDouble(trips)).orElse(null);
        if (tightest == null || trips.applyAsDouble(tightest) * MOST_STOPS_A_TRIP < sites.length) {
            return null;
        }
        GivenStops stops = new GivenStops(problem, sites, tightest, workOf.apply(tightest), halt);
        int capacity = stops.kinds.stream().mapToInt(Kind::capacity).max().orElseThrow();
        return Arrays.stream(stops.weights).sum() >= (1 - MOST_LOST) * capacity * trips.applyAsDouble(tightest)
                ? stops
                : null;
    }

    /** Null if a point has a choice of sites, or may be left out. */
    private static double @Nullable [] peopleBySite(Problem problem) {
        Coverage coverage = problem.coverage();
        double[] people = new double[problem.siteCount()];
        for (int point = 0; point < problem.pointCount(); point++) {
            if (!problem.scenario().servesAll() || coverage.reachEnd(point) - coverage.start(point) > 1) {
                return null;
            }
            if (coverage.reachable(point)) {
                people[coverage.site(coverage.start(point))] +=
                        problem.demand().get(point).population();
            }
        }
        return people;
    }

    /** Whether every plan has the same number of sessions at the site. */
    private static boolean oneSessionAVisit(Problem problem, int site, double people) {
        Timetable calendar = problem.calendar();
        if (calendar == null) {
            return true;
        }
        VisitPattern pattern = calendar.pattern(site);
        return pattern.choices().stream().allMatch(days -> days.size() == pattern.visits())
                && problem.teams().stream()
                        .anyMatch(kind -> problem.fitsOneSession(kind, site, problem.targetShare() * people));
    }

    /** Each limit that all kinds have, at its loosest. */
    private static Stream<TripLimit> sharedLimits(Problem problem) {
        return problem.teams().stream()
                .flatMap(kind -> limits(problem, kind))
                .collect(Collectors.groupingBy(TripLimit::key, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() == problem.teams().size())
                .map(alike -> Collections.max(alike, Comparator.comparingDouble(TripLimit::most)));
    }

    private static Stream<TripLimit> limits(Problem problem, TeamType kind) {
        return TripBudgets.of(problem, kind, 1).stream();
    }

    private static double[] cheaperWay(Problem problem, int from, int[] sites) {
        Travel travel = problem.travel();
        return Arrays.stream(sites)
                .mapToDouble(to -> Math.min(travel.cost(from, to), travel.cost(to, from)))
                .toArray();
    }

    /** What one search for trips takes, in the units of {@link WorkLimit}. */
    long pricingWork() {
        return kinds.stream()
                .mapToLong(kind -> (long) count * count * (20 + kind.capacity / 20))
                .sum();
    }

    double cost(int kind, int[] trip) {
        double[] fromBase = kinds.get(kind).fromBase;
        double length = fromBase[trip[0]] + fromBase[trip[trip.length - 1]];
        for (int at = 1; at < trip.length; at++) {
            length += travel[trip[at - 1]][trip[at]];
        }
        return kinds.get(kind).rate * length;
    }
}
