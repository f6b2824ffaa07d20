package org.covertour.geo;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.covertour.model.DistanceKind;
import org.covertour.model.Scenario;
import org.covertour.model.Travel;
import org.covertour.model.Warning;

/** Chooses where a district's distances come from: tables first, then straight lines. */
final class Distances {
    final int[] keptSites;
    final Supplier<Travel> travel;
    final DistanceKind travelKind;
    final Access access;
    final DistanceKind accessKind;
    final List<Warning> warnings = List.of();

    Distances(District district, Scenario scenario, int depot) {
        Metric metric = district.metric();
        keptSites = IntStream.range(0, district.sites().size()).toArray();
        double[] sites = metric.positions(district.sites());
        TravelMatrix matrix = district.travel();
        travel = () ->
                matrix == null ? new StraightTravel(metric, sites) : LocatedTravel.of(matrix.asTravel(), metric, sites);
        travelKind = matrix == null ? DistanceKind.STRAIGHT : DistanceKind.GIVEN;
        access = new GivenAccess(
                district, keptSites, new StraightAccess(metric, sites, metric.positions(district.demand())));
        boolean given = district.demand().stream().anyMatch(point -> point.access() != null);
        accessKind = given ? DistanceKind.GIVEN : DistanceKind.STRAIGHT;
    }
}
