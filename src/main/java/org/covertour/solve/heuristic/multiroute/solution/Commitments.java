package org.covertour.solve.heuristic.multiroute.solution;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Session;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What planning again must keep, from the problem's {@link Announcement}. Frozen trips are constants to the search: they
 * take up their teams' days, and their sessions need not be planned.
 */
public final class Commitments {
    /** The part of one of a stop's visits that frozen trips hold. */
    record FrozenVisit(int firstDay, int lastDay, double share) {
        private FrozenVisit plus(FrozenVisit other) {
            return new FrozenVisit(
                    Math.min(firstDay, other.firstDay), Math.max(lastDay, other.lastDay), share + other.share);
        }
    }

    final List<Trip> frozenTrips;
    final int frozenUntil;

    /** In the order of their sites. */
    public final List<Session> announced;

    public final int mostMoved;

    /** Of the trips that are not frozen. */
    public final int mostSessions;

    /** Whether any of them may not move. */
    public final boolean locksSessions;

    private final boolean[] locked;
    private final int[] announcedStart;
    private final @Nullable FrozenVisit[][] frozenVisits;
    private final int[] frozenSites;

    Commitments(Problem problem) {
        Announcement earlier = problem.announcement();
        frozenTrips = earlier == null ? List.of() : earlier.frozen();
        frozenUntil = earlier == null ? 0 : earlier.frozenUntil();
        mostMoved = earlier == null ? 0 : earlier.mostMoved();
        mostSessions = earlier == null ? Integer.MAX_VALUE : earlier.kept().mostSessions();
        announced = earlier == null
                ? List.of()
                : earlier.sessions().stream()
                        .sorted(Comparator.comparingInt(Session::site))
                        .toList();
        locked = new boolean[announced.size()];
        for (int at = 0; earlier != null && at < locked.length; at++) {
            locked[at] = earlier.locked().contains(announced.get(at));
        }
        locksSessions = IntStream.range(0, locked.length).anyMatch(this::isLocked);
        announcedStart = new int[problem.siteCount() + 1];
        announced.forEach(session -> announcedStart[session.site() + 1]++);
        Arrays.parallelPrefix(announcedStart, Integer::sum);

        frozenVisits = new FrozenVisit[problem.siteCount()][];
        Arrays.fill(frozenVisits, new FrozenVisit[0]);
        frozenTrips.forEach(trip -> trip.visits().forEach(visit -> freeze(visit, trip.firstDay() + visit.day())));
        frozenSites = new int[problem.pointCount()];
        Arrays.setAll(frozenSites, point -> {
            int site = earlier == null ? Plan.UNALLOCATED : earlier.plan().siteOf(point);
            return site != Plan.UNALLOCATED && isFrozen(site) ? site : NONE;
        });
    }

    private void freeze(Visit visit, int day) {
        FrozenVisit part = new FrozenVisit(day, day, visit.share());
        FrozenVisit known = frozenVisit(visit.site(), visit.number() - 1);
        frozenVisits[visit.site()] =
                Arrays.copyOf(frozenVisits[visit.site()], Math.max(visit.number(), frozenVisitCount(visit.site())));
        frozenVisits[visit.site()][visit.number() - 1] = known == null ? part : known.plus(part);
    }

    boolean freezesTrips() {
        return !frozenTrips.isEmpty();
    }

    /** Whether a frozen trip stops there. The site then keeps exactly the points that it had. */
    public boolean isFrozen(int site) {
        return frozenVisitCount(site) > 0;
    }

    int frozenVisitCount(int site) {
        return frozenVisits[site].length;
    }

    /** @param visit from 0 */
    @Nullable
    FrozenVisit frozenVisit(int site, int visit) {
        return visit >= 0 && visit < frozenVisitCount(site) ? frozenVisits[site][visit] : null;
    }

    /** The share of the visit's people for whom sessions are still to be planned. */
    public double shareToPlan(int site, int visit) {
        FrozenVisit frozen = frozenVisit(site, visit);
        return frozen == null ? 1 : 1 - frozen.share();
    }

    int frozenSiteOf(int point) {
        return frozenSites[point];
    }

    /** The site's sessions in {@link #announced} run from here to the next site's start. */
    public int announcedStart(int site) {
        return announcedStart[site];
    }

    /** Whether the announced session is on that day, with the pool's team. */
    public boolean matches(int index, TeamPool pool, int day) {
        Session session = announced.get(index);
        return session.day() == day && session.team() == pool.kind && session.member() == pool.member;
    }

    /** The members of a kind that trips were announced or frozen for, in order. */
    int[] members(int kind) {
        return IntStream.concat(
                        announced.stream()
                                .filter(session -> session.team() == kind)
                                .mapToInt(Session::member),
                        frozenTrips.stream().filter(trip -> trip.team() == kind).mapToInt(Trip::member))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Whether the announced session may not move, however many others may. */
    public boolean isLocked(int index) {
        return locked[index];
    }

    /** Whether every plan stops there, for a frozen trip or a locked session. */
    boolean keepsStop(int site) {
        return isFrozen(site)
                || IntStream.range(announcedStart(site), announcedStart(site + 1))
                        .anyMatch(this::isLocked);
    }
}
