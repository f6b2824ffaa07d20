package org.covertour.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to a district's places that hold for one scenario, by the places' ids. Null means "as it was". */
public record Edits(Map<String, SiteEdit> sites, Map<String, DemandEdit> demand) {
    public static final Edits NONE = new Edits(Map.of(), Map.of());

    /**
     * A change to a site; or a new site, if the district has none of that id.
     *
     * @param banned whether the site is taken out of the district
     * @param x with {@code y}, where the site now stands: longitude, or a problem file's own coordinate
     */
    public record SiteEdit(
            @Nullable String name,
            @Nullable Boolean required,
            @Nullable Boolean banned,
            @Nullable Boolean existing,
            @Nullable Double fixedCost,
            @Nullable Double variableCost,
            @Nullable Double capacity,
            @Nullable Double x,
            @Nullable Double y) {}

    /** A change to a demand point. An importance that was the same as the population follows it. */
    public record DemandEdit(@Nullable Double population, @Nullable Double importance) {}

    public Edits {
        sites = Collections.unmodifiableMap(new LinkedHashMap<>(sites));
        demand = Collections.unmodifiableMap(new LinkedHashMap<>(demand));
    }

    public boolean isEmpty() {
        return sites.isEmpty() && demand.isEmpty();
    }
}
