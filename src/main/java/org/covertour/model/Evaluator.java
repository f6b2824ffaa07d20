package org.covertour.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Works a plan out from scratch, in the plainest way. It shares no code with the solvers, so that it can check them:
 * every figure of a result comes from here.
 */
public final class Evaluator {
    private final Problem problem;
    private final Plan plan;
    private final boolean[] visited;
    private final double[] loads;
    private final BitSet backedUp = new BitSet();
    private final List<String> violations = new ArrayList<>();
    private double backupCoverage;
    private double allocationDistance;

    private Evaluator(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        this.visited = new boolean[problem.siteCount()];
        this.loads = new double[problem.siteCount()];
    }

    public static Evaluation evaluate(Problem problem, Plan plan) {
        return new Evaluator(problem, plan).run();
    }

    /** Round the stops and back to the first: 0 for one stop, there and back for two. */
    public static double length(Travel travel, int[] stops) {
        double length = 0;
        for (int at = 0; at < stops.length; at++) {
            length += travel.between(stops[at], stops[(at + 1) % stops.length]);
        }
        return length;
    }

    private Evaluation run() {
        double[] lengths = new double[plan.routeCount()];
        double tourLength = 0;
        for (int route = 0; route < lengths.length; route++) {
            int[] stops = plan.route(route);
            drive(stops);
            lengths[route] = length(problem.travel(), stops);
            tourLength += lengths[route];
        }
        checkStops();
        for (int point = 0; point < problem.pointCount(); point++) {
            serve(point);
        }
        PerObjective objectives = PerObjective.of(tourLength, buildingCost(), backupCoverage, allocationDistance);
        return new Evaluation(objectives, lengths, loads, backedUp, violations);
    }

    private void drive(int[] stops) {
        if (problem.depot() != Problem.NO_DEPOT && (stops.length == 0 || stops[0] != problem.depot())) {
            violations.add("the route does not start at the depot " + siteId(problem.depot()));
        }
        for (int site : stops) {
            if (visited[site]) {
                violations.add("site " + siteId(site) + " is visited twice");
            }
            visited[site] = true;
        }
    }

    private void checkStops() {
        int stops = 0;
        for (int site = 0; site < visited.length; site++) {
            if (visited[site]) {
                stops++;
            } else if (problem.mustVisit(site)) {
                violations.add("required site " + siteId(site) + " is not visited");
            }
        }
        if (plan.routeCount() > 1) {
            violations.add("there are " + plan.routeCount() + " routes, but one team");
        }
        if (stops < problem.minStops()) {
            violations.add("there are " + stops + " stops, but minStops is " + problem.minStops());
        }
        if (stops > problem.maxStops()) {
            violations.add("there are " + stops + " stops, but maxStops is " + problem.maxStops());
        }
    }

    private void serve(int point) {
        Coverage coverage = problem.coverage();
        DemandPoint demand = problem.demand().get(point);
        int site = plan.siteOf(point);
        if (site == Plan.UNALLOCATED) {
            if (coverage.reachable(point)) {
                violations.add("point " + demand.id() + " is not allocated");
            }
            return;
        }
        int link = coverage.reachLink(point, site);
        if (link < 0 || !visited[site]) {
            String reason = link < 0 ? "beyond the radius" : "not visited";
            violations.add("point " + demand.id() + " is allocated to site " + siteId(site) + ", which is " + reason);
            return;
        }
        loads[site] += demand.population();
        allocationDistance += demand.population() * coverage.distance(link);
        int near = 0;
        for (int other = coverage.start(point); other < coverage.end(point) && near < 2; other++) {
            near += visited[coverage.site(other)] ? 1 : 0;
        }
        if (near == 2) {
            backedUp.set(point);
            backupCoverage += demand.importance();
        }
    }

    private double buildingCost() {
        double cost = 0;
        for (int site = 0; site < visited.length; site++) {
            if (visited[site]) {
                Site stop = problem.sites().get(site);
                cost += stop.fixedCost() + stop.variableCost() * loads[site];
            }
        }
        return cost;
    }

    private String siteId(int site) {
        return problem.sites().get(site).id();
    }
}
