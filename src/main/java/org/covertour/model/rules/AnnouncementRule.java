package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Session;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;

/** A plan that is made again keeps what its {@link Announcement} says. */
final class AnnouncementRule implements Rule {
    @Override
    public boolean inForce(Problem problem) {
        return problem.announcement() != null;
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        Announcement earlier = Objects.requireNonNull(problem.announcement());
        List<String> violations = new ArrayList<>();
        Set<Trip> trips = new HashSet<>(plan.trips());
        BitSet frozenSites = new BitSet();
        for (Trip frozen : earlier.frozen()) {
            frozen.visits().forEach(visit -> frozenSites.set(visit.site()));
            if (!trips.contains(frozen)) {
                violations.add("the frozen trip of " + problem.teamLabel(frozen.team()) + " from day "
                        + frozen.firstDay() + " has changed");
            }
        }
        for (int point = 0; point < problem.pointCount(); point++) {
            int before = earlier.plan().siteOf(point);
            int now = plan.siteOf(point);
            if (before != now
                    && IntStream.of(before, now).anyMatch(site -> site != Plan.UNALLOCATED && frozenSites.get(site))) {
                violations.add("point " + problem.demand().get(point).label()
                        + " has moved to or from a stop of a frozen trip");
            }
        }
        int frozenUntil = earlier.frozenUntil();
        if (plan.trips().stream().filter(trip -> trip.firstDay() <= frozenUntil).count() > earlier.frozenTrips()) {
            violations.add("a new trip begins on a frozen day");
        }
        List<Session> missing = earlier.missingFrom(plan);
        missing.stream()
                .filter(earlier.locked()::contains)
                .forEach(session -> violations.add("the locked session at " + problem.siteLabel(session.site())
                        + " on day " + session.day() + " has moved"));
        int moved = missing.size();
        if (moved > earlier.mostMoved()) {
            violations.add(moved + " announced sessions have moved, but only " + earlier.mostMoved() + " may");
        }
        if (figures.stops() > earlier.kept().mostStops()
                || earlier.openSessionsIn(plan) > earlier.kept().mostSessions()) {
            violations.add("it adds stops or sessions that the change does not call for");
        }
        return violations;
    }
}
