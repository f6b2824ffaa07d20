package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covertour.solve.task.Halt;

/** Rows and legs of the program as they stand in one linear program, with costs scaled to suit its tolerances. */
final class LoadedLp implements AutoCloseable {
    private static final Terms NO_ENTRIES = new Terms();
    private static final byte FREE = 0;
    private static final byte ZERO = 1;
    private static final byte ONE = 2;

    final List<Row> rows = new ArrayList<>();
    final Columns columns;
    final double span;
    private final Program program;
    private final Lp lp;
    private final Ints rowsWithLegs = new Ints();
    private final double scale;
    private byte[] states = new byte[0];

    LoadedLp(Program program, Lp lp, Solution guess) {
        this.program = program;
        this.lp = lp;
        columns = new Columns(program);
        span = program.span();
        scale = Relaxation.SCALED_SPAN / span;
        for (int site = 0; site < program.sites; site++) {
            lp.addColumn(
                    scaled(program.costs.visit[site]) - scaled(program.costs.skip[site]),
                    NO_ENTRIES,
                    guess.visit[site]);
        }
    }

    /** Adds the leg unless it is there, and says whether it did. */
    boolean addLeg(int leg, double guess) {
        if (columns.ofLeg(leg) != Columns.ABSENT) {
            return false;
        }
        Terms entries = new Terms();
        int from = program.legs.from(leg);
        int to = program.legs.to(leg);
        for (int at = 0; at < rowsWithLegs.size(); at++) {
            double coefficient = rows.get(rowsWithLegs.get(at)).legCoefficient(from, to);
            if (coefficient != 0) {
                entries.add(rowsWithLegs.get(at), coefficient);
            }
        }
        columns.addLeg(leg);
        lp.addColumn(scaled(program.legCost(leg)), entries, guess);
        return true;
    }

    void addRow(Row row, double multiplier, Solution guess) {
        for (int at = 0; at < row.wishes.size(); at++) {
            int wish = row.wishes.index(at);
            if (columns.ofWish(wish) == Columns.ABSENT) {
                columns.addWish(wish);
                lp.addColumn(scaled(program.wishes.penalty(wish)), NO_ENTRIES, guess.unmet[wish]);
            }
        }
        if (!row.legs.isEmpty()) {
            rowsWithLegs.add(rows.size());
        }
        rows.add(row);
        lp.addRow(row.least, row.equality, columns.entries(row), multiplier * scale);
    }

    /** Bounds the columns as {@link DualBound} will take them. */
    void fix(Fixings fixings, Floors floors, double cutoff) {
        for (int leg : fixings.driven()) {
            addLeg(leg, 1);
        }
        byte[] wanted = new byte[columns.count()];
        for (int column = 0; column < wanted.length; column++) {
            int leg = columns.leg(column);
            if (column < program.sites) {
                wanted[column] = fixings.visited(column) ? ONE : fixings.skipped(column) ? ZERO : FREE;
            } else if (leg == Columns.ABSENT) {
                wanted[column] = program.wishes.penalty(columns.wish(column)) >= cutoff ? ZERO : FREE;
            } else if (floors.leg[leg] >= cutoff
                    || fixings.skipped(program.legs.from(leg))
                    || fixings.skipped(program.legs.to(leg))) {
                wanted[column] = ZERO;
            }
        }
        for (int leg : fixings.barred()) {
            if (columns.ofLeg(leg) != Columns.ABSENT) {
                wanted[columns.ofLeg(leg)] = ZERO;
            }
        }
        for (int leg : fixings.driven()) {
            wanted[columns.ofLeg(leg)] = ONE;
        }
        for (int column = 0; column < wanted.length; column++) {
            if (wanted[column] != (column < states.length ? states[column] : FREE)) {
                lp.setBounds(column, wanted[column] == ONE ? 1 : 0, wanted[column] == ZERO ? 0 : 1);
            }
        }
        states = wanted;
    }

    boolean solve(Halt halt) {
        return lp.solve(halt);
    }

    void read(Solution solution) {
        solution.driven.clear();
        Arrays.fill(solution.unmet, 0);
        for (int column = 0; column < states.length; column++) {
            double value = states[column] == FREE ? lp.value(column) : states[column] == ONE ? 1 : 0;
            value = value > Solution.ZERO ? Math.min(1, value) : 0;
            if (column < program.sites) {
                solution.visit[column] = value;
            } else if (columns.leg(column) == Columns.ABSENT) {
                solution.unmet[columns.wish(column)] = value;
            } else if (value > 0) {
                solution.driven.add(columns.leg(column), value);
            }
        }
    }

    /** The duals in the program's units, with the signs that a bound needs. */
    double[] multipliers() {
        double[] multipliers = new double[rows.size()];
        for (int row = 0; row < multipliers.length; row++) {
            double dual = lp.dual(row) / scale;
            multipliers[row] = Double.isFinite(dual) && (dual > 0 || rows.get(row).equality) ? dual : 0;
        }
        return multipliers;
    }

    @Override
    public void close() {
        lp.close();
    }

    /** A variable that costs more than the span is fixed, so its cost may be cut down. */
    private double scaled(double cost) {
        return scale * Math.min(cost, 2 * span);
    }
}
