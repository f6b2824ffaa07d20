package org.covertour.model;

import org.jspecify.annotations.Nullable;

/**
 * A place where a team can stop.
 *
 * @param fixedCost paid if the site is visited
 * @param variableCost paid for each person allocated to it
 */
public record Site(String id, @Nullable String name, double fixedCost, double variableCost, boolean required) {
    /** What to call the site when speaking to a person. */
    public String label() {
        return name == null ? id : name;
    }
}
