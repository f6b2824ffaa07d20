package org.covertour.solve.exact;

import java.util.Arrays;
import java.util.Comparator;
import org.covertour.model.Coverage;
import org.covertour.model.Objective;
import org.covertour.model.PerObjective;
import org.covertour.model.Problem;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;

/**
 * A goal, the tour aside, as a constant plus costs that are never negative: for visiting a site, for skipping one, and
 * for each unmet wish. So large costs never cancel, and a cost above the best plan's can be ruled out at sight.
 *
 * <p>A point pays for its cheapest site, and then, for each step up its list of sites, the difference if none so far is
 * visited. That sum is the cost of its cheapest visited site, provided that no rule ties one point to another.
 */
final class Costs {
    /** Steps beyond this many in all are left out, evenly, to bound memory. That can only lower a bound. */
    private static final int MOST_STEPS = 1_000_000;

    private static final int LEAST_STEPS_A_POINT = 32;

    final double[] visit;
    final double[] skip;
    final Wishes wishes;
    private final Problem problem;
    private final PerObjective prices;
    private final boolean[] forced;
    private double constant;
    private double spread;

    Costs(Problem problem, PerObjective prices, Covers covers, Halt halt) {
        this.problem = problem;
        this.prices = prices;
        forced = covers.forced;
        visit = new double[problem.siteCount()];
        skip = new double[problem.siteCount()];
        wishes = new Wishes(problem.siteCount());
        for (int point = 0; point < problem.pointCount(); point++) {
            Halted.check(halt);
            if (problem.coverage().reachable(point)) {
                addAllocation(point);
                addBackup(point);
            }
        }
        for (int site = 0; site < visit.length; site++) {
            double fixed = prices.get(Objective.BUILDING_COST)
                    * problem.sites().get(site).fixedCost();
            double certain = forced[site] ? fixed : Math.min(fixed, skip[site]);
            constant += certain;
            visit[site] = fixed - certain;
            skip[site] = forced[site] ? 0 : skip[site] - certain;
            spread += visit[site];
        }
    }

    /** No plan costs less. */
    double constant() {
        return constant;
    }

    /** No plan costs more than this above the constant, its tour aside. */
    double spread() {
        return spread;
    }

    private void addAllocation(int point) {
        Coverage coverage = problem.coverage();
        int first = coverage.start(point);
        double[] costs = new double[coverage.reachEnd(point) - first];
        double population = problem.demand().get(point).population();
        Arrays.setAll(costs, at -> population * Goal.costPerPerson(problem, prices, first + at));
        Integer[] order = new Integer[costs.length];
        Arrays.setAll(order, at -> at);
        Arrays.sort(order, Comparator.comparingDouble(at -> costs[at]));
        constant += costs[order[0]];
        spread += costs[order[costs.length - 1]] - costs[order[0]];

        int[] sites = new int[costs.length];
        Arrays.setAll(sites, at -> coverage.site(first + order[at]));
        int most = Math.min(sites.length - 1, Math.max(LEAST_STEPS_A_POINT, MOST_STEPS / problem.pointCount()));
        int steps = 0;
        while (steps < most && !forced[sites[steps]]) {
            steps++;
        }
        int start = wishes.store(sites, steps);
        int parent = Wishes.NONE;
        long hash = 0;
        for (int size = 1; size <= steps; size++) {
            hash += SiteSet.hash(sites[size - 1]);
            double step = costs[order[size]] - costs[order[size - 1]];
            if (size == 1) {
                skip[sites[0]] += step;
            } else if (step > 0) {
                parent = wishes.add(start, size, hash, 1, parent, step);
            }
        }
    }

    /** The reward is counted in the constant, and taken back if too few of the sites near the point are visited. */
    private void addBackup(int point) {
        Coverage coverage = problem.coverage();
        double reward = prices.get(Objective.BACKUP_COVERAGE)
                * problem.demand().get(point).importance();
        int[] optional = new int[coverage.end(point) - coverage.start(point)];
        if (reward == 0 || optional.length < 2) {
            return;
        }
        int size = 0;
        long hash = 0;
        for (int link = coverage.start(point); link < coverage.end(point); link++) {
            if (!forced[coverage.site(link)]) {
                optional[size++] = coverage.site(link);
                hash += SiteSet.hash(coverage.site(link));
            }
        }
        constant -= reward;
        spread += reward;
        int wanted = 2 - (optional.length - size);
        if (wanted == 1 && size == 1) {
            skip[optional[0]] += reward;
        } else if (wanted > 0) {
            wishes.add(wishes.store(optional, size), size, hash, wanted, Wishes.NONE, reward);
        }
    }
}
