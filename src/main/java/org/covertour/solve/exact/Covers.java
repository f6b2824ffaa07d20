package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.covertour.model.Coverage;
import org.covertour.model.Problem;
import org.covertour.solve.task.Halt;

/**
 * What every plan visits, whatever the goal: the forced sites, and one site of each cover. A cover is the sites in
 * reach of a point. One that holds a forced site or a smaller cover is met with it, and is left out.
 */
final class Covers {
    final boolean[] forced;

    /** Smallest first. */
    final List<int[]> sets = new ArrayList<>();

    /** The depot, or else a forced site, or else -1. */
    final int root;

    Covers(Problem problem, Halt halt) {
        Coverage coverage = problem.coverage();
        forced = new boolean[problem.siteCount()];
        Terms sizes = new Terms();
        for (int point = 0; point < problem.pointCount(); point++) {
            int size = coverage.reachEnd(point) - coverage.start(point);
            if (size == 1) {
                forced[coverage.site(coverage.start(point))] = true;
            } else if (size > 1) {
                sizes.add(point, size);
            }
        }
        int first = problem.depot();
        for (int site = 0; site < forced.length; site++) {
            forced[site] |= problem.mustVisit(site) || problem.minStops() >= forced.length;
            first = first < 0 && forced[site] ? site : first;
        }
        root = first;
        keepMinimal(coverage, sizes.indicesByValue(), halt);
    }

    /** No plan has fewer stops: forced sites and covers that share no site each take one. */
    int leastStops() {
        int stops = 0;
        for (boolean visited : forced) {
            stops += visited ? 1 : 0;
        }
        BitSet used = new BitSet();
        for (int[] set : sets) {
            if (Arrays.stream(set).noneMatch(used::get)) {
                Arrays.stream(set).forEach(used::set);
                stops++;
            }
        }
        return stops;
    }

    private void keepMinimal(Coverage coverage, int[] points, Halt halt) {
        Ints[] keptByFirstSite = new Ints[forced.length];
        Arrays.setAll(keptByFirstSite, site -> new Ints());
        int[] lastSeenBy = new int[forced.length];
        Arrays.fill(lastSeenBy, -1);
        for (int point : points) {
            Halted.check(halt);
            int[] set = new int[coverage.reachEnd(point) - coverage.start(point)];
            for (int at = 0; at < set.length; at++) {
                set[at] = coverage.site(coverage.start(point) + at);
                lastSeenBy[set[at]] = point;
            }
            boolean implied = false;
            for (int at = 0; at < set.length && !implied; at++) {
                Ints kept = keptByFirstSite[set[at]];
                implied = forced[set[at]];
                for (int other = 0; other < kept.size() && !implied; other++) {
                    implied = allSeen(sets.get(kept.get(other)), lastSeenBy, point);
                }
            }
            if (!implied) {
                keptByFirstSite[set[0]].add(sets.size());
                sets.add(set);
            }
        }
    }

    private static boolean allSeen(int[] set, int[] lastSeenBy, int point) {
        for (int at = set.length - 1; at >= 0; at--) {
            if (lastSeenBy[set[at]] != point) {
                return false;
            }
        }
        return true;
    }
}
