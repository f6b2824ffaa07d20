package org.covertour.model.problem;

import org.jspecify.annotations.Nullable;

/**
 * Travel between sites, by their indices: what it costs, how long the way is, and how long it takes. Each is finite,
 * not negative, and 0 from a site to itself; none need obey the triangle inequality. Implementations are safe for
 * several threads.
 */
public interface Travel {
    /** The hours of a leg between sites that no road joins. No trip may take half as long, so no plan has such a leg. */
    double NO_WAY_HOURS = 100_000;

    /** In metres, or a problem file's own unit. */
    double length(int from, int to);

    /** What the leg adds to the objective {@code tourLength}. */
    default double cost(int from, int to) {
        return length(from, to);
    }

    /** At the given speed off the roads, and where a road has no speed of its own. */
    default double hours(int from, int to, double speedKmh) {
        return length(from, to) / 1000 / speedKmh;
    }

    /** The same for a vehicle that is no faster on any road, whatever the road's own speed. */
    default double cappedHours(int from, int to, double topKmh) {
        return hours(from, to, topKmh);
    }

    /** Whether each leg has the same cost, length and hours both ways. */
    boolean symmetric();

    /** Whether some legs between sites that may be visited take {@link #NO_WAY_HOURS}, as between two islands. */
    default boolean hasGaps() {
        return false;
    }

    /**
     * A point in two or three Euclidean dimensions, such that sites near in travel are near in space; or null, for
     * every site, where there is no such picture. It guides the search only: no result depends on its accuracy.
     */
    default double @Nullable [] position(int site) {
        return null;
    }

    /** Travel among some of the sites, which are numbered anew by their places in the array. */
    default Travel among(int[] sites) {
        return new PartialTravel(this, sites);
    }

    /** Lengths from a square matrix, row = from. The diagonal is ignored, and the matrix is not copied. */
    static Travel ofMatrix(double[][] matrix) {
        return new MatrixTravel(matrix);
    }
}
