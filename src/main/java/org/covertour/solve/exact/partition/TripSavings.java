package org.covertour.solve.exact.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The most by which a plan's trips can cost less than they earn at some duals, which is what a Lagrangian bound takes off
 * the duals' value. A stop is the middle of no more trips than it has visits, and all trips together weigh only so much.
 */
public final class TripSavings {
    /** Trips are priced in classes of up to these shares of the capacity, since a plan has room for few of the heavy ones. */
    private static final double[] CLASSES = {0.3, 0.6, 0.85, 1};

    private static final int NARROWINGS = 24;

    /** No trip of a class saves more, or weighs less. */
    private record Saving(double amount, int weight) {}

    private final int[] visits;
    private final double totalWeight;
    private final List<List<Saving>> byMiddle;

    public TripSavings(int[] visits, double totalWeight) {
        this.visits = visits;
        this.totalWeight = totalWeight;
        byMiddle = Stream.<List<Saving>>generate(ArrayList::new)
                .limit(visits.length)
                .toList();
    }

    /**
     * Takes in one kind's trips with this stop in the middle, and returns the one that saves most; null if none saves.
     *
     * @param cheapest the best such trip of at most a weight, or null
     */
    <T> @Nullable T add(int middle, int capacity, IntFunction<@Nullable T> cheapest, ToDoubleFunction<T> reducedCost) {
        T chosen = null;
        double least = 0;
        int lightest = 0;
        for (double share : CLASSES) {
            int heaviest = (int) (share * capacity);
            T trip = cheapest.apply(heaviest);
            if (trip != null && reducedCost.applyAsDouble(trip) < least) {
                chosen = trip;
                least = reducedCost.applyAsDouble(trip);
                byMiddle.get(middle).add(new Saving(-least, lightest));
            }
            lightest = heaviest + 1;
        }
        return chosen;
    }

    /** Any price on the weight gives a limit, and the limit is convex in the price. */
    public double most() {
        double low = 0;
        double high = byMiddle.stream()
                .flatMap(List::stream)
                .filter(trip -> trip.weight > 0)
                .mapToDouble(trip -> trip.amount / trip.weight)
                .max()
                .orElse(0);
        for (int narrowing = 0; narrowing < NARROWINGS; narrowing++) {
            double third = (high - low) / 3;
            if (atPrice(low + third) < atPrice(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return atPrice(high);
    }

    private double atPrice(double price) {
        double saved = price * totalWeight;
        for (int stop = 0; stop < visits.length; stop++) {
            double most = 0;
            for (Saving trip : byMiddle.get(stop)) {
                most = Math.max(most, trip.amount - price * trip.weight);
            }
            saved += visits[stop] * most;
        }
        return saved;
    }
}
