package org.covertour.solve.heuristic.multiroute.solution;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.SafetyMargin;
import org.jspecify.annotations.Nullable;

/**
 * Teams that the search need not tell apart: those of one kind, except that a team with announced trips is a pool of its
 * own. Trips of a pool never outnumber it on any day, and that is all that it takes to give each a member afterwards.
 */
public final class TeamPool {
    public final int index;
    final int kind;

    /** 0 unless the pool is one announced team. */
    final int member;

    final int count;

    /** {@code NONE} for a single tour that may start anywhere. */
    public final int base;

    public final double rate;
    public final int maxDays;

    /** For a team that is home each night, the hours of a day are among them. */
    public final TripLimit[] limits;

    /** For each limit, its place in {@link TeamPools#limitSizes}. */
    public final int[] limitKinds;

    public final boolean limitsDriving;
    private final boolean limitsLength;
    private final boolean limitsHours;
    private final Problem problem;
    private final int siteCount;
    private final @Nullable TeamType type;
    private final double @Nullable [] hoursTable;

    /** @param keys of all pools' limits so far; it adds its own */
    TeamPool(
            Problem problem,
            int index,
            int kind,
            int member,
            int count,
            List<String> keys,
            double @Nullable [] hoursTable) {
        this.problem = problem;
        siteCount = problem.siteCount();
        this.index = index;
        this.kind = kind;
        this.member = member;
        this.count = count;
        this.hoursTable = hoursTable;
        type = problem.teams().isEmpty() ? null : problem.teams().get(kind);
        Timetable calendar = problem.calendar();
        base = type != null ? type.base().site() : problem.bases().isEmpty() ? NONE : problem.home();
        rate = type == null ? 1 : type.rate();
        maxDays = type == null || calendar == null
                ? 1
                : Math.min(type.maxDays(), calendar.days().longestRun());

        List<TripLimit> all = new ArrayList<>(type == null ? List.of() : type.limits());
        if (calendar != null && maxDays == 1) {
            all.add(TripLimit.of(keys.get(TeamPools.DAY_HOURS), calendar.hoursPerDay())
                    .onHours(problem.hoursPerPerson(), SafetyMargin.NONE));
        }
        all.stream().map(TripLimit::key).filter(key -> !keys.contains(key)).forEach(keys::add);
        limits = all.toArray(TripLimit[]::new);
        limitKinds = all.stream().map(TripLimit::key).mapToInt(keys::indexOf).toArray();
        limitsLength = all.stream().anyMatch(limit -> limit.perLength() > 0);
        limitsHours = calendar != null || all.stream().anyMatch(limit -> limit.perDrivingHour() > 0);
        limitsDriving = limitsLength || limitsHours;
    }

    /** Whether its trips may spend nights away. */
    public boolean makesCircuits() {
        return maxDays > 1;
    }

    /** Of a leg; 0 if no limit counts it. */
    public double length(int from, int to) {
        return limitsLength ? problem.travel().length(from, to) : 0;
    }

    /** Of a leg; 0 if no limit counts them. */
    public double hours(int from, int to) {
        if (!limitsHours || type == null) {
            return 0;
        }
        return hoursTable != null ? hoursTable[from * siteCount + to] : problem.drivingHours(type, from, to);
    }

    /** A leg, as far as its limits count it. */
    public TripSummary drive(int from, int to) {
        return TripSummary.drive(length(from, to), hours(from, to));
    }

    public boolean allows(TripSummary trip) {
        return Arrays.stream(limits).allMatch(limit -> limit.allows(trip));
    }
}
