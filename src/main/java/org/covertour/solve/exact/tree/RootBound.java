package org.covertour.solve.exact.tree;

import java.util.List;
import org.covertour.solve.exact.cuts.Separator;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.Stall;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/** A bound without a search tree: the same relaxation and cuts, solved roughly and often by a first-order method. */
public final class RootBound {
    private static final double TOLERANCE = 0.05;
    private static final int IDLE_SOLVES = 2;
    private static final int LEAST_CUTS = 100;
    private static final int PATIENCE = 12;
    private static final double LEAST_GAIN = 0.03;

    /** Column generation takes over long before the flows have given all that they can. */
    private static final int PATIENCE_FOR_TRIPS = 4;

    private static final int ROUNDS_BEFORE_TRIPS = 16;
    private static final double GAIN_FOR_TRIPS = 0.4;

    /** How many sites a search for a connectivity cut looks at. Small sets are cheap rows, and give most of the bound. */
    private static final int HORIZON = 40;

    private static final int SPARSE_HORIZON = 10;

    private RootBound() {}

    /**
     * Works until the bound stops rising. Ends early if, after so many rounds, the rows that matter are few enough for the simplex method.
     *
     * <p>Where no tree is to follow, short trips go on to a {@link TripRelaxation}.
     *
     * @return the cuts for a search tree to start with; null if they are too many, or no plan is left
     */
    public static @Nullable List<LinearRow> run(Program program, int rounds, int mostRows, WorkLimit work, Halt halt) {
        Halted.check(halt);
        RootReducedCosts rootBounds = new RootReducedCosts(program);
        Fixings fixings = new Fixings(program);
        try (Relaxation relaxation = Relaxation.rough(program, rootBounds, work)) {
            Separator separator = new Separator(program, relaxation.solution, relaxation::hasExtra, true);
            relaxation.start(separator.siteRows(TOLERANCE, halt), halt);

            double best = 0;
            double mark = Double.NEGATIVE_INFINITY;
            Stall slowing = new Stall(program.task, PATIENCE_FOR_TRIPS, GAIN_FOR_TRIPS);
            boolean tripsNext = mostRows < 0;
            Stall stall = new Stall(program.task, PATIENCE, LEAST_GAIN);
            for (int round = 0; !program.closed(); round++) {
                if (!rootBounds.apply(fixings, program.cutoff())) {
                    program.publish(Double.POSITIVE_INFINITY);
                    return null;
                }
                double bound = relaxation.solve(fixings, halt);
                best = Math.max(best, bound);
                program.publish(best);
                rootBounds.raise(relaxation.duals, fixings);
                boolean slow = bound <= mark + 0.01 * Math.min(program.cutoff() - bound, 0.1 * Math.abs(bound));
                mark = slow ? mark : bound;
                boolean stalled = stall.after(program.asCost(bound));
                boolean slowed = slowing.after(program.asCost(bound)) && round >= ROUNDS_BEFORE_TRIPS;
                if (tripsNext && (stalled || slowed) && !program.closed() && TripRelaxation.suits(program)) {
                    if (new TripRelaxation(program, relaxation).run(work, halt)) {
                        return null;
                    }
                    tripsNext = false;
                }
                if (stalled || (round >= rounds && small(program, relaxation, mostRows))) {
                    break;
                }

                List<LinearRow> rows = separator.siteRows(TOLERANCE / 5, halt);
                rows.addAll(separator.tourCuts(
                        TOLERANCE,
                        Math.max(LEAST_CUTS, program.sites / 2),
                        horizon(program, round % 4 == 3 || slow),
                        halt));
                relaxation.purge(IDLE_SOLVES, halt);
                relaxation.addAttractiveLegs();
                relaxation.add(rows, halt);
            }
            if (program.closed() || !small(program, relaxation, mostRows)) {
                return null;
            }
            return relaxation.usefulCuts(1).stream()
                    .map(cut -> cut.byInsideLegs(program.legs.hub))
                    .toList();
        }
    }

    private static int horizon(Program program, boolean far) {
        if (program.legs.sparse()) {
            return far ? HORIZON : SPARSE_HORIZON;
        }
        return far ? program.sites : HORIZON;
    }

    private static boolean small(Program program, Relaxation relaxation, int mostRows) {
        return program.baseRows.size() + relaxation.usefulCuts(1).size() <= mostRows;
    }
}
