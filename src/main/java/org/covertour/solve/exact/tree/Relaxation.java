package org.covertour.solve.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.covertour.solve.exact.lp.FirstOrderLp;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.Lp;
import org.covertour.solve.exact.lp.SimplexLp;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.task.Halt;

/**
 * The linear relaxation, kept small: it holds only the legs and cuts that have proved useful. Legs join when their
 * reduced cost turns negative. OR-Tools cannot delete a row, so idle cuts leave when the program is loaded afresh.
 */
public final class Relaxation implements AutoCloseable {

    private static final int LEAST_IDLE_ROWS = 60;
    private static final double IDLE_SHARE = 0.4;
    private static final int LEGS_A_SITE = 10;
    private static final int ROUGH_LEGS_A_SITE = 6;
    private static final long WORK_A_LEG = 10;
    private static final double ATTRACTIVE = 1e-11;

    final LpSolution solution;
    final DualBound duals;
    private final Program program;
    private final RootReducedCosts rootBounds;
    private final Supplier<Lp> solvers;
    private final WorkLimit work;
    private final int legsASite;
    private final List<LinearRow> baseRows;
    private final List<LoadedFlow> flows;
    private LoadedLp lp;
    private double[] multipliers = new double[0];

    /** For each row, the last solve in which it had a multiplier or was new. */
    private int[] lastUsed = new int[0];

    private int solves;

    /** Solved by the simplex method, for a search tree. */
    public static Relaxation precise(SearchTree tree, boolean sliced, WorkLimit work) {
        return new Relaxation(tree.program, tree.rootBounds, () -> new SimplexLp(sliced), false, work);
    }

    /** Solved by a first-order method, which can afford the program's flows. */
    static Relaxation rough(Program program, RootReducedCosts rootBounds, WorkLimit work) {
        return new Relaxation(program, rootBounds, FirstOrderLp::new, true, work);
    }

    private Relaxation(
            Program program, RootReducedCosts rootBounds, Supplier<Lp> solvers, boolean rough, WorkLimit work) {
        flows = rough ? program.flows.stream().map(LoadedFlow::new).toList() : List.of();
        this.work = work;
        this.program = program;
        this.rootBounds = rootBounds;
        this.solvers = solvers;
        solution = new LpSolution(program);
        legsASite = rough ? ROUGH_LEGS_A_SITE : LEGS_A_SITE;
        duals = new DualBound(program, rough);
        baseRows = program.baseRows;
        lp = new LoadedLp(program, solvers.get(), solution);
    }

    /** Loads the first legs and cuts. */
    void start(List<LinearRow> cuts, Halt halt) {
        for (int leg : LegChoice.promising(program, rootBounds, legsASite, halt)) {
            lp.addLeg(leg, 0);
        }
        add(baseRows, halt);
        add(cuts, halt);
    }

    void add(List<LinearRow> rows, Halt halt) {
        int first = lp.rows.size();
        lastUsed = Arrays.copyOf(lastUsed, first + rows.size());
        Arrays.fill(lastUsed, first, lastUsed.length, solves);
        for (LinearRow row : rows) {
            Halted.check(halt);
            lp.addRow(row, 0, solution);
        }
    }

    /** Solves once, over the legs so far, and returns a bound that holds over all legs. */
    double solve(Fixings fixings, Halt halt) {
        if (program.span() < lp.span / 16) {
            reload(Integer.MAX_VALUE, halt);
        }
        double cutoff = program.cutoff();
        flows.forEach(flow -> flow.extend(lp, solution));
        lp.fix(fixings, rootBounds, cutoff);
        if (!lp.solve(halt)) {
            reload(Integer.MAX_VALUE, halt);
            lp.fix(fixings, rootBounds, cutoff);
            if (!lp.solve(halt)) {
                throw new Halted();
            }
        }
        solves++;
        work.spend(lp.lastWork() + WORK_A_LEG * program.legs.count());
        lp.read(solution);
        multipliers = lp.multipliers();
        for (int row = 0; row < multipliers.length; row++) {
            lastUsed[row] = multipliers[row] != 0 ? solves : lastUsed[row];
        }
        List<LinearRow> rows = new ArrayList<>(lp.rows);
        flows.forEach(flow -> rows.add(flow.read(lp)));
        double[] all = Arrays.copyOf(multipliers, rows.size());
        Arrays.fill(all, multipliers.length, all.length, 1);
        duals.compute(rows, all, fixings, rootBounds, cutoff);
        return duals.value();
    }

    /** Adds the legs that would lower the last solution's cost most, and returns what they take off its bound. */
    double addAttractiveLegs() {
        SparseVector missing = new SparseVector();
        SparseVector attractive = duals.attractiveLegs();
        double loss = 0;
        for (int at = 0; at < attractive.size(); at++) {
            if (attractive.value(at) < -ATTRACTIVE * lp.span
                    && lp.columns.ofLeg(attractive.index(at)) == LpColumns.ABSENT) {
                missing.add(attractive.index(at), attractive.value(at));
                loss -= attractive.value(at);
            }
        }
        int[] added = new int[program.sites];
        for (int leg : missing.indicesByValue()) {
            int from = program.legs.from(leg);
            int to = program.legs.to(leg);
            if (added[from] < 3 && added[to] < 3) {
                added[from]++;
                added[to]++;
                lp.addLeg(leg, 0);
            }
        }
        return loss;
    }

    /** Drops the cuts that had no multiplier in so many solves, if they are enough to pay for a cold start. */
    void purge(int idleSolves, Halt halt) {
        int idle = 0;
        for (int row = baseRows.size(); row < lastUsed.length; row++) {
            idle += solves - lastUsed[row] >= idleSolves ? 1 : 0;
        }
        if (idle > LEAST_IDLE_ROWS && idle > IDLE_SHARE * lastUsed.length) {
            reload(idleSolves, halt);
        }
    }

    /** The cuts that had a multiplier lately. */
    List<LinearRow> usefulCuts(int idleSolves) {
        List<LinearRow> useful = new ArrayList<>();
        for (int row = baseRows.size(); row < lastUsed.length; row++) {
            if (solves - lastUsed[row] < idleSolves) {
                useful.add(lp.rows.get(row));
            }
        }
        return useful;
    }

    /** The base rows, then the cuts. */
    List<LinearRow> rows() {
        return lp.rows;
    }

    /** Of the last solve, while no row has been added or dropped since. */
    double multiplier(int row) {
        return multipliers[row];
    }

    boolean hasExtra(int extra) {
        return lp.columns.ofExtra(extra) != LpColumns.ABSENT;
    }

    private void reload(int idleSolves, Halt halt) {
        List<LinearRow> rows = lp.rows;
        lp.close();
        flows.forEach(LoadedFlow::unload);
        lp = new LoadedLp(program, solvers.get(), solution);
        for (int at = 0; at < solution.driven.size(); at++) {
            lp.addLeg(solution.driven.index(at), solution.driven.value(at));
        }
        for (int leg : LegChoice.promising(program, rootBounds, legsASite, halt)) {
            lp.addLeg(leg, 0);
        }
        for (int row = 0; row < rows.size(); row++) {
            Halted.check(halt);
            if (row < baseRows.size() || solves - lastUsed[row] < idleSolves) {
                lastUsed[lp.rows.size()] = lastUsed[row];
                lp.addRow(rows.get(row), row < multipliers.length ? multipliers[row] : 0, solution);
            }
        }
        lastUsed = Arrays.copyOf(lastUsed, lp.rows.size());
        multipliers = new double[0];
    }

    @Override
    public void close() {
        lp.close();
    }
}
