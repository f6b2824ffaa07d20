package org.covertour.formats.table;

/** What the readers of one import share: its budget, and the faults and warnings so far. */
public record Reading(Budget budget, Faults faults, Warnings warnings) {
    public static Reading within(ReadLimits limits) {
        return new Reading(new Budget(limits), new Faults(), new Warnings());
    }
}
