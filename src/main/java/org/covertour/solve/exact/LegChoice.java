package org.covertour.solve.exact;

import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;

/** The legs that a linear program starts with. Any choice is right; a good one saves rounds of pricing. */
final class LegChoice {
    private static final int LEGS_A_SITE = 10;

    private LegChoice() {}

    /** The best plan's legs, and at each site those with the lowest floors: at first, the shortest. Some repeat. */
    static int[] promising(Program program, Floors floors, Halt halt) {
        Legs legs = program.legs;
        Ints chosen = new Ints();
        Candidate best = program.task.best();
        int[] tour = best == null || !program.hasLegs() ? new int[0] : best.tour();
        for (int at = 0; at < tour.length && tour.length > 2; at++) {
            chosen.add(legs.between(tour[at], tour[(at + 1) % tour.length]));
        }
        double cutoff = program.cutoff();
        for (int site = 0; site < legs.sites; site++) {
            Halted.check(halt);
            addLowest(legs, floors, cutoff, site, true, chosen);
            if (legs.directed) {
                addLowest(legs, floors, cutoff, site, false, chosen);
            }
        }
        return chosen.toArray();
    }

    private static void addLowest(Legs legs, Floors floors, double cutoff, int site, boolean leaving, Ints chosen) {
        int[] lowest = new int[LEGS_A_SITE];
        int found = 0;
        for (int other = 0; other < legs.sites; other++) {
            int leg = leaving ? legs.between(site, other) : legs.between(other, site);
            double worst = found < lowest.length ? cutoff : floors.leg[lowest[found - 1]];
            if (other != site && floors.leg[leg] < worst) {
                found = Math.min(found + 1, lowest.length);
                int at = found - 1;
                for (; at > 0 && floors.leg[lowest[at - 1]] > floors.leg[leg]; at--) {
                    lowest[at] = lowest[at - 1];
                }
                lowest[at] = leg;
            }
        }
        for (int at = 0; at < found; at++) {
            chosen.add(lowest[at]);
        }
    }
}
