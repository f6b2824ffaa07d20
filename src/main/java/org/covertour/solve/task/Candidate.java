package org.covertour.solve.task;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A plan that the evaluator found valid, with its objectives. */
public record Candidate(Plan plan, PerObjective values) {
    /** Null if the plan breaks a rule of the problem. */
    public static @Nullable Candidate of(Problem problem, Plan plan) {
        Evaluation evaluation = Evaluator.evaluate(problem, plan);
        if (!evaluation.feasible()) {
            return null;
        }
        Plan leaner = problem.hasFleet() ? withoutIdleSessions(problem, plan) : withDepotHandedOver(plan, evaluation);
        Evaluation other = leaner == null ? null : Evaluator.evaluate(problem, leaner);
        return leaner != null && other != null && other.feasible()
                ? new Candidate(leaner, other.objectives())
                : new Candidate(plan, evaluation.objectives());
    }

    /**
     * The plan in which no team sets up twice in a row at one stop, which costs no objective anything, and in which planning
     * again has added no session for nobody. Null if that is the plan itself.
     */
    private static @Nullable Plan withoutIdleSessions(Problem problem, Plan plan) {
        Announcement earlier = problem.announcement();
        Set<Trip> frozen = earlier == null ? Set.of() : Set.copyOf(earlier.frozen());
        IntPredicate wanted = earlier == null || earlier.kept().points().isEmpty()
                ? site -> true
                : wantedStops(problem, plan, earlier)::get;
        List<Trip> leaner = plan.trips().stream()
                .map(trip -> frozen.contains(trip) ? trip : trip.onlyAt(wanted).withSessionsJoined())
                .filter(trip -> !trip.visits().isEmpty())
                .toList();
        return leaner.equals(plan.trips()) ? null : plan.withTrips(leaner);
    }

    private static BitSet wantedStops(Problem problem, Plan plan, Announcement earlier) {
        BitSet wanted = new BitSet();
        IntStream.range(0, problem.pointCount())
                .map(plan::siteOf)
                .filter(site -> site != Plan.UNALLOCATED)
                .forEach(wanted::set);
        IntStream.range(0, problem.siteCount()).filter(problem::mustVisit).forEach(wanted::set);
        earlier.sessions().forEach(session -> wanted.set(session.site()));
        return wanted;
    }

    /** If the first team only serves the depot's people: the plan in which the least busy of the others does that. */
    private static @Nullable Plan withDepotHandedOver(Plan plan, Evaluation evaluation) {
        if (plan.routeCount() < 2 || plan.route(0).length > 1) {
            return null;
        }
        return plan.withTrips(IntStream.range(1, plan.routeCount())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        route -> evaluation.trips().get(route).hours()))
                .map(plan.trips()::get)
                .toList());
    }

    /** The stops of the first route in order, the depot first. */
    public int[] tour() {
        return plan.routeCount() == 0 ? new int[0] : plan.route(0);
    }
}
