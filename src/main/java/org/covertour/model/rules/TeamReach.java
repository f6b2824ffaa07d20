package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.VisitPattern;
import org.covertour.model.fault.Message;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * Whether any team of a fleet could serve a site if it had nothing else to do.
 */
public final class TeamReach {
    /** Why no team can serve a site, the hardest to mend first. */
    public enum Hindrance {
        NO_DAYS(
                "no-days",
                Message.of("hindrance.no-days", "no working days suit the weekdays and the spacing of the visits")),
        OUT_OF_RANGE(
                "out-of-range",
                Message.of("hindrance.out-of-range", "it is beyond every team's length, hours or run of working days")),
        TOO_MANY_PEOPLE(
                "too-many-people",
                Message.of("hindrance.too-many-people", "the people are more than any one trip can serve")),
        NEEDS_NIGHT_OUT(
                "needs-night-out",
                Message.of("hindrance.needs-night-out", "the trip needs more nights out than any team may spend"));

        private final String code;

        @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
        private final Message words;

        Hindrance(String code, Message words) {
            this.code = code;
            this.words = words;
        }

        public String code() {
            return code;
        }

        public Message words() {
            return words;
        }
    }

    private static final int NEAREST_KINDS = 32;

    private final Problem problem;
    private final List<double[]> basePositions = new ArrayList<>();
    private final @Nullable BooleanSupplier stop;
    private final int longestRun;
    private final Map<Integer, Optional<Hindrance>> bySite = new HashMap<>();
    private final Map<VisitPattern, Boolean> possible = new HashMap<>();
    private final Map<TeamType, Optional<TripSummary[]>> shortest = new HashMap<>();

    /** Its "no" is a proof, which rests on the shortest ways, by other sites too. Once stopped, it says "yes". */
    static TeamReach proving(Problem problem, BooleanSupplier stop) {
        return new TeamReach(problem, stop);
    }

    /** It goes by the direct way from the nearest bases, which is quick at any size and good enough to explain a plan. */
    public static TeamReach explaining(Problem problem) {
        return new TeamReach(problem, null);
    }

    private TeamReach(Problem problem, @Nullable BooleanSupplier stop) {
        this.problem = problem;
        this.stop = stop;
        Timetable calendar = problem.calendar();
        longestRun = calendar == null ? 1 : calendar.days().longestRun();
    }

    /** The population allocated to the site matters only with no calendar, where a visit is never spread. */
    public Optional<Hindrance> hindrance(int site, double population) {
        if (problem.isBase(site) || !problem.mayVisit(site)) {
            return Optional.empty();
        }
        Optional<Hindrance> alone = bySite.computeIfAbsent(site, unused -> find(site, TripSummary.EMPTY));
        if (alone.isPresent() || problem.calendar() != null || population == 0) {
            return alone;
        }
        return find(site, problem.work(site, population, population * population))
                .map(why -> Hindrance.TOO_MANY_PEOPLE);
    }

    private Optional<Hindrance> find(int site, TripSummary work) {
        Timetable calendar = problem.calendar();
        if (calendar != null && !possible.computeIfAbsent(calendar.pattern(site), VisitPattern::possible)) {
            return Optional.of(Hindrance.NO_DAYS);
        }
        TripSummary stay = work.plus(TripSummary.STOP).plus(TripSummary.setup(problem.setupHours(site)));
        List<TeamType> teams = stop == null ? nearest(site) : problem.teams();
        if (teams.stream().anyMatch(team -> fits(team, direct(team, site).plus(stay), team.maxDays()))) {
            return Optional.empty();
        }
        Hindrance why = Hindrance.OUT_OF_RANGE;
        for (TeamType team : teams) {
            Optional<TripSummary> way = stop == null
                    ? Optional.of(direct(team, site))
                    : shortest.computeIfAbsent(team, this::shortestWays).map(ways -> ways[site]);
            if (way.isEmpty() || fits(team, way.get().plus(stay), team.maxDays())) {
                return Optional.empty();
            }
            why = fits(team, way.get().plus(stay), longestRun) ? Hindrance.NEEDS_NIGHT_OUT : why;
        }
        return Optional.of(why);
    }

    private List<TeamType> nearest(int site) {
        double[] here = problem.travel().position(site);
        if (here == null || problem.teams().size() <= NEAREST_KINDS) {
            return problem.teams();
        }
        if (basePositions.isEmpty()) {
            problem.teams()
                    .forEach(team -> basePositions.add(Objects.requireNonNull(
                            problem.travel().position(team.base().site()))));
        }
        double[] squares = new double[basePositions.size()];
        for (int team = 0; team < squares.length; team++) {
            for (int axis = 0; axis < here.length; axis++) {
                double apart = here[axis] - basePositions.get(team)[axis];
                squares[team] += apart * apart;
            }
        }
        double farthest = Arrays.stream(squares).sorted().toArray()[NEAREST_KINDS - 1];
        return IntStream.range(0, squares.length)
                .filter(team -> squares[team] <= farthest)
                .mapToObj(problem.teams()::get)
                .toList();
    }

    private boolean fits(TeamType team, TripSummary trip, int days) {
        Timetable calendar = problem.calendar();
        double hours = trip.drivingHours() + trip.setupHours();
        return team.allows(trip)
                && (calendar == null || !Tolerance.exceeds(hours, Math.min(days, longestRun) * calendar.hoursPerDay()));
    }

    private TripSummary direct(TeamType team, int site) {
        int base = team.base().site();
        return problem.drive(team, base, site).plus(problem.drive(team, site, base));
    }

    /** For each site, the least hours there and back, and the least length if that is limited. Empty if it was stopped. */
    private Optional<TripSummary[]> shortestWays(TeamType team) {
        BooleanSupplier stop = Objects.requireNonNull(this.stop);
        int base = team.base().site();
        double[] lengths = team.limits().stream().anyMatch(limit -> limit.perLength() > 0)
                ? RoundTrips.shortest(problem, base, problem.travel()::length, stop)
                : new double[problem.siteCount()];
        double[] hours = RoundTrips.shortest(problem, base, (from, to) -> problem.drivingHours(team, from, to), stop);
        return lengths == null || hours == null
                ? Optional.empty()
                : Optional.of(IntStream.range(0, lengths.length)
                        .mapToObj(site -> TripSummary.drive(lengths[site], hours[site]))
                        .toArray(TripSummary[]::new));
    }
}
