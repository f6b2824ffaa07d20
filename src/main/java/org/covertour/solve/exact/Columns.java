package org.covertour.solve.exact;

import java.util.Arrays;

/** Which variable each column of a linear program stands for. The sites come first; legs and wishes join as needed. */
final class Columns {
    static final int ABSENT = -1;

    /** Each column's leg, or {@link #ABSENT}; and the same for wishes. */
    private final Ints legAt = new Ints();

    private final Ints wishAt = new Ints();
    private final int[] ofLeg;
    private final int[] ofWish;
    private final Ints[] legsAtSite;
    private final Legs legs;

    Columns(Program program) {
        legs = program.legs;
        ofLeg = new int[legs.count()];
        ofWish = new int[program.wishes.count()];
        legsAtSite = new Ints[legs.sites];
        Arrays.fill(ofLeg, ABSENT);
        Arrays.fill(ofWish, ABSENT);
        Arrays.setAll(legsAtSite, site -> new Ints());
        for (int site = 0; site < program.sites; site++) {
            legAt.add(ABSENT);
            wishAt.add(ABSENT);
        }
    }

    int count() {
        return legAt.size();
    }

    int leg(int column) {
        return legAt.get(column);
    }

    int wish(int column) {
        return wishAt.get(column);
    }

    int ofLeg(int leg) {
        return ofLeg[leg];
    }

    int ofWish(int wish) {
        return ofWish[wish];
    }

    void addLeg(int leg) {
        ofLeg[leg] = count();
        legAt.add(leg);
        wishAt.add(ABSENT);
        legsAtSite[legs.from(leg)].add(leg);
        legsAtSite[legs.to(leg)].add(leg);
    }

    void addWish(int wish) {
        ofWish[wish] = count();
        legAt.add(ABSENT);
        wishAt.add(wish);
    }

    /** The row's coefficients by column. Its wishes must have columns. */
    Terms entries(Row row) {
        Terms entries = new Terms();
        for (int at = 0; at < row.sites.size(); at++) {
            entries.add(row.sites.index(at), row.sites.value(at));
        }
        for (int at = 0; at < row.wishes.size(); at++) {
            entries.add(ofWish[row.wishes.index(at)], row.wishes.value(at));
        }
        for (Row.LegTerm term : row.legs) {
            for (int site : term.set().sites) {
                for (int at = 0; at < legsAtSite[site].size(); at++) {
                    int leg = legsAtSite[site].get(at);
                    int from = legs.from(leg);
                    // A leg with both ends in the set is met twice, and counted at its start.
                    double coefficient =
                            from == site || !term.set().contains(from) ? term.coefficient(from, legs.to(leg)) : 0;
                    if (coefficient != 0) {
                        entries.add(ofLeg[leg], coefficient);
                    }
                }
            }
        }
        return entries.merged();
    }
}
