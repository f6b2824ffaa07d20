package org.covertour.solve.exact.cuts;

import java.util.stream.IntStream;
import org.covertour.solve.exact.program.CutPool;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.exact.program.TripFlow;
import org.covertour.solve.task.Halt;

/**
 * The rounded capacity inequalities of Laporte, Nobert and Desrochers (1985): a set is entered at least as often as its
 * certain work needs trips, rounded up. Only the work of points with one site to go to is certain, as it is for every
 * customer of a routing problem.
 */
public final class RoundedCapacityCuts implements RowFamily {
    private final TripFlow flow;
    private final OverloadedSets sets;

    public RoundedCapacityCuts(TripFlow flow, TripLimitRows rows) {
        this.flow = flow;
        double[] roundTrips = IntStream.range(0, flow.legs.sites)
                .mapToDouble(rows.tourBound::roundTrip)
                .toArray();
        sets = new OverloadedSets(flow.limit, flow.certainWork, roundTrips, new int[roundTrips.length]);
    }

    @Override
    public void separate(LpSolution solution, double tolerance, CutPool cuts, Halt halt) {
        for (OverloadedSets.Overload set :
                sets.find(Cluster.neighbours(flow.legs, solution), solution.visit, tolerance, halt)) {
            cuts.add(
                    set.excess(),
                    () -> LinearRow.atLeast(set.trips()).entries(new SiteSet(set.sites()), flow.legs.sites));
        }
    }
}
