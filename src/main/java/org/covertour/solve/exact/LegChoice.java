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
        for (int route = 0;
                best != null && program.hasLegs() && route < best.plan().routeCount();
                route++) {
            int[] stops = best.plan().route(route);
            for (int at = 0; at < stops.length && stops.length > 1; at++) {
                chosen.add(legs.between(stops[at], stops[(at + 1) % stops.length]));
            }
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
            boolean wanted = found < lowest.length || before(legs, floors, leg, lowest[found - 1]);
            if (other != site && floors.leg[leg] < cutoff && wanted) {
                found = Math.min(found + 1, lowest.length);
                int at = found - 1;
                for (; at > 0 && before(legs, floors, leg, lowest[at - 1]); at--) {
                    lowest[at] = lowest[at - 1];
                }
                lowest[at] = leg;
            }
        }
        for (int at = 0; at < found; at++) {
            chosen.add(lowest[at]);
        }
    }

    private static boolean before(Legs legs, Floors floors, int leg, int other) {
        double lead = floors.leg[other] - floors.leg[leg];
        return lead > 0 || (lead == 0 && legs.lengths[leg] < legs.lengths[other]);
    }
}
