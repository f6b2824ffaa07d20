package org.covertour.solve.exact;

import java.util.List;
import org.covertour.solve.task.Halt;

/**
 * An objective stays within a limit: the budget, {@code minCoverage}, or the worst value that the goal allows. A limit
 * may lie closer to a plan than a linear program can tell, so a plan that is over it is also cut off by name.
 */
final class ObjectiveLimit implements Rule {
    /** The row's size. Breaking it by a hundredth then costs the linear program as much as any plan. */
    private static final double ROW_SIZE = 100;

    private final Sum sum;
    private final Legs legs;
    private final int firstAmount;

    /** How far the sum may rise above its constant. */
    private final double room;

    ObjectiveLimit(Sum sum, double limit, Legs legs, int firstAmount) {
        this.sum = sum;
        this.legs = legs;
        this.firstAmount = firstAmount;
        double exact = Rule.lenient(limit) - sum.constant + 1e-13 * Math.abs(sum.constant);
        room = whole() ? Math.floor(exact) : exact;
    }

    private boolean whole() {
        for (int at = 0; at < sum.extras.size(); at++) {
            if (sum.extras.index(at) >= firstAmount || sum.extras.value(at) % 1 != 0) {
                return false;
            }
        }
        return sum.sites.values().allMatch(value -> value % 1 == 0) && (sum.length == 0 || legs.wholeNumbers);
    }

    @Override
    public void addBaseRows(List<Row> rows) {
        if (room < 0) {
            rows.add(Row.atLeast(1));
        } else if (room < sum.spread(legs)) {
            double largest = Math.max(
                    sum.sites.values().max().orElse(0),
                    sum.extras.values().max().orElse(0));
            double factor = ROW_SIZE / Math.max(room, Math.max(largest, sum.length * legs.longest));
            rows.add(sum.into(Row.atLeast(-factor * room), -factor, legs));
            rows.add(noneTooLarge());
        }
    }

    private Row noneTooLarge() {
        Row row = Row.atLeast(0);
        for (int at = 0; at < sum.sites.size(); at++) {
            if (sum.sites.value(at) > room) {
                row.site(sum.sites.index(at), -1);
            }
        }
        for (int at = 0; at < sum.extras.size(); at++) {
            if (sum.extras.value(at) > room && sum.extras.index(at) < firstAmount) {
                row.extra(sum.extras.index(at), -1);
            }
        }
        return row;
    }

    /** No coefficient is negative, so if what the solution takes in full is too much, a plan leaves out some of it. */
    @Override
    public void separate(Solution solution, double tolerance, Cuts cuts, Halt halt) {
        Row row = Row.atLeast(1).forThisGoal();
        double amount = 0;
        for (int at = 0; at < sum.sites.size(); at++) {
            if (solution.visit[sum.sites.index(at)] > 1 - 10 * Solution.ZERO) {
                amount += sum.sites.value(at);
                row.plus(1).site(sum.sites.index(at), -1);
            }
        }
        for (int at = 0; at < sum.extras.size(); at++) {
            int extra = sum.extras.index(at);
            if (solution.extra[extra] > 1 - 10 * Solution.ZERO && extra < firstAmount) {
                amount += sum.extras.value(at);
                row.plus(1).extra(extra, -1);
            }
        }
        if (sum.length > 0 && solution.routesWhole()) {
            for (int[] route : Routes.trace(legs, solution)) {
                amount += sum.length * Routes.measure(legs, legs.lengths, route);
                Routes.departure(legs, route, row);
            }
        }
        if (amount > room) {
            cuts.add(1, () -> row);
        }
    }
}
