package org.covertour.solve.exact.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covertour.solve.exact.cuts.Separator;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.Stall;
import org.covertour.solve.exact.program.TripFlow;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;

/**
 * Goes on from a rough solve by column generation. A flow lets a trip that is too full make up for one that is half empty,
 * and lets the trips through a stop share its people at will. Whole trips do neither, which closes about half the gap.
 */
final class TripRelaxation {
    private static final int MOST_SITES = 500;

    /** Longer trips go round in circles once they need not be elementary. */
    private static final int MOST_STOPS_A_TRIP = 20;

    /** The rounds between look only at the sites in use, and so give no bound. */
    private static final int ROUNDS_TO_BOUND = 8;

    private static final int ROUNDS_TO_CUTS = 4;
    private static final int MOST_BOUNDS = 25;

    /** With work for fewer full searches than this, the flows get further. */
    private static final int LEAST_SEARCHES = 25;

    private static final int PATIENCE = 2;

    private static final double LEAST_GAIN = 0.03;

    /** The duals are near enough to move on from once trips save less than this share of the costs' span. */
    private static final double NEAR = 0.02;

    /** Until the bound is within this share of the span from the duals' worth, trips are missing and a stall means nothing. */
    private static final double CONVERGED = 0.002;

    private static final double FIRST_STEP = 0.3;
    private static final double STEP_DECAY = 0.995;
    private static final double TOLERANCE = 0.05;
    private static final int CUTS_A_ROUND = 80;

    private final Program program;

    private final TripPricing pricing;
    private final TripMaster master;
    private final LpSolution solution;
    private final Separator separator;
    /** The sites on trips after the last full search, and after the last two. */
    private int[] lately;

    private int[] inUse;
    private double step = FIRST_STEP;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Starts from the duals of the relaxation's last solve. */
    TripRelaxation(Program program, Relaxation rough) {
        this.program = program;
        TripFlow flow = program.flows.get(0);
        pricing = new TripPricing(program, flow);
        master = new TripMaster(program, pricing::onTrip);
        solution = new LpSolution(program);
        separator = new Separator(program, solution, master::hasExtra, true);
        inUse = Arrays.stream(pricing.sites)
                .filter(site -> rough.solution.visit[site] > TOLERANCE)
                .toArray();
        for (int site : pricing.sites) {
            double cost = rough.duals.reducedVisit(site);
            if (program.covers.forced[site]) {
                master.addRow(LinearRow.exactly(1).site(site, 1), cost, false);
            } else {
                master.addRow(LinearRow.atLeast(-1).site(site, -1), Math.max(0, -cost), false);
            }
        }
        List<LinearRow> rows = rough.rows();
        for (int at = 0; at < rows.size(); at++) {
            boolean cut = at >= program.baseRows.size();
            if (!keptByEveryTrip(rows.get(at)) && (!cut || rough.multiplier(at) != 0)) {
                master.addRow(rows.get(at), rough.multiplier(at), cut);
            }
        }

        master.index(rough.solution);
        lately = inUse;
    }

    /** Whether the task has a plan, and that plan short trips from one base, under one limit and along legs with no direction. */
    static boolean suits(Program program) {
        Candidate best = program.task.best();
        return best != null
                && program.flows.size() == 1
                && !program.legs.directed
                && program.sites <= MOST_SITES
                && program.task.problem().bases().size() == 1
                && program.flows.get(0).counted.most() > 0
                && best.plan().stops().length <= MOST_STOPS_A_TRIP * best.plan().routeCount();
    }

    /** The two legs of a stop, and that a link or a leg needs a visit. Their duals would only be in the way. */
    private boolean keptByEveryTrip(LinearRow row) {
        if (row.equality) {
            return !row.legs.isEmpty();
        }
        boolean link = row.legs.isEmpty() && row.extras.size() == 1 && pricing.onTrip(row.extras.index(0));
        boolean leg = row.extras.size() == 0
                && row.legs.size() == 1
                && row.legs.get(0).starts() == 0;
        return row.least == 0 && row.measureFactor == 0 && row.sites.size() == 1 && (link || leg);
    }

    /** Raises the bound until that stops paying. False if the duals never came near their best, or the work would not last. */
    boolean run(WorkLimit work, Halt halt) {
        if (work.left() < LEAST_SEARCHES * pricing.effort(pricing.sites.length)) {
            return false;
        }
        Stall stall = new Stall(program.task, PATIENCE, LEAST_GAIN);
        round(pricing.sites, false, work, halt);
        double best = Double.NEGATIVE_INFINITY;
        for (int bounds = 0; bounds < MOST_BOUNDS && !program.closed(); bounds++) {
            for (int round = 1; round < ROUNDS_TO_BOUND; round++) {
                round(inUse, round % ROUNDS_TO_CUTS == 0 && bounds > 0, work, halt);
            }
            TripPricing.Worth worth = round(pricing.sites, true, work, halt);
            program.publish(worth.bound());
            best = Math.max(best, worth.bound());
            if (stall.after(program.asCost(worth.bound())) && worth.earned() - best < CONVERGED * program.span()) {
                return true;
            }
        }
        return program.closed();
    }

    private boolean near(TripPricing.Worth worth) {
        return worth.earned() - worth.bound() < NEAR * program.span();
    }

    private TripPricing.Worth round(int[] sites, boolean withCuts, WorkLimit work, Halt halt) {
        TripPricing.Worth worth = pricing.price(master, sites, halt);
        work.spend(pricing.effort(sites.length));
        if (worth.bound() > highest || near(worth)) {
            highest = Math.max(highest, worth.bound());
            master.recentre();
        }
        if (withCuts) {
            master.read(solution);
            master.dropIdleCuts();
            separator.siteRows(TOLERANCE, halt).forEach(row -> master.addRow(row, 0, true));
            separator
                    .tourCuts(TOLERANCE, CUTS_A_ROUND, program.sites, halt)
                    .forEach(row -> master.addRow(row, 0, true));
            master.index(solution);
        }
        master.solve(step);
        step *= STEP_DECAY;
        if (sites.length == pricing.sites.length) {
            int[] earlier = lately;
            lately = master.sitesOnTrips();
            inUse = IntStream.concat(Arrays.stream(earlier), Arrays.stream(lately))
                    .distinct()
                    .sorted()
                    .toArray();
        }
        return worth;
    }
}
