package org.covertour.solve.exact.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * One step of the proximal method of multipliers (Rockafellar 1976), roughly, by coordinate descent (Hildreth 1957). It is
 * for column generation: the duals move only a little from their centre, where a simplex method's would jump about for
 * hundreds of rounds, and the columns need not hold a solution yet.
 */
public final class ProximalLp {
    private static final int SWEEPS = 12;

    /** Most columns stay unused, so those in use get further turns in each sweep. */
    private static final int FURTHER_TURNS = 2;

    /** Its terms add up to at least so much, or to exactly that. */
    public static final class DualRow {
        public final double least;
        private final boolean equality;

        /** How far its dual moves, for each unit by which it is broken and at a step of 1. */
        private final double pace;

        private double centre;
        private double dual;
        private int idle;

        public DualRow(double least, boolean equality, double pace, double guess) {
            this.least = least;
            this.equality = equality;
            this.pace = pace;
            centre = guess;
            dual = guess;
        }

        public double dual() {
            return dual;
        }

        /** The next step starts from the present dual. */
        public void recentre() {
            centre = dual;
        }

        public boolean idleFor(int steps) {
            return idle >= steps && centre == 0;
        }
    }

    /** A variable from 0 up to a limit. */
    public static final class PrimalColumn {
        public final double cost;
        private final double most;
        private SparseVector entries = new SparseVector();
        private double curvature;
        private double value;
        private int idle;

        public PrimalColumn(double cost, double most, double guess) {
            this.cost = cost;
            this.most = most;
            value = guess;
        }

        /** By the rows' places in the list, each once. */
        public void setEntries(SparseVector byRow) {
            entries = byRow;
        }

        public double value() {
            return value;
        }

        public boolean idleFor(int steps) {
            return idle >= steps;
        }
    }

    private final double[] paces;
    private final double[] floors;
    private final double[] unclipped;
    private final double[] duals;

    private ProximalLp(List<DualRow> rows, List<PrimalColumn> columns, double step) {
        paces = rows.stream().mapToDouble(row -> step * row.pace).toArray();
        floors = rows.stream()
                .mapToDouble(row -> row.equality ? Double.NEGATIVE_INFINITY : 0)
                .toArray();
        double[] broken = rows.stream().mapToDouble(row -> row.least).toArray();
        for (PrimalColumn column : columns) {
            column.entries.addTo(broken, -column.value);
            column.curvature = Double.MIN_NORMAL;
            for (int at = 0; at < column.entries.size(); at++) {
                column.curvature +=
                        paces[column.entries.index(at)] * column.entries.value(at) * column.entries.value(at);
            }
        }
        unclipped = new double[paces.length];
        duals = new double[paces.length];
        Arrays.setAll(unclipped, row -> rows.get(row).centre + paces[row] * broken[row]);
        Arrays.setAll(duals, row -> Math.max(floors[row], unclipped[row]));
    }

    /** Moves the duals from their centre, by about the step times their pace, as far as the columns allow. */
    public static void step(List<DualRow> rows, List<PrimalColumn> columns, double step, Random random) {
        ProximalLp lp = new ProximalLp(rows, columns, step);
        List<PrimalColumn> order = new ArrayList<>(columns);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Collections.shuffle(order, random);
            order.forEach(lp::descend);
            List<PrimalColumn> used =
                    order.stream().filter(column -> column.value > 0).toList();
            for (int turn = 0; turn < FURTHER_TURNS; turn++) {
                used.forEach(lp::descend);
            }
        }
        for (int at = 0; at < rows.size(); at++) {
            DualRow row = rows.get(at);
            row.dual = lp.duals[at];
            row.idle = row.dual == 0 ? row.idle + 1 : 0;
        }
        columns.forEach(column -> column.idle = column.value > 0 ? 0 : column.idle + 1);
    }

    private void descend(PrimalColumn column) {
        SparseVector entries = column.entries;
        double wanted = column.value - (column.cost - entries.dot(duals)) / column.curvature;
        double value = Math.max(0, Math.min(column.most, wanted));
        double change = value - column.value;
        column.value = value;
        for (int at = 0; change != 0 && at < entries.size(); at++) {
            int row = entries.index(at);
            unclipped[row] -= paces[row] * entries.value(at) * change;
            duals[row] = unclipped[row] > floors[row] ? unclipped[row] : floors[row];
        }
    }
}
