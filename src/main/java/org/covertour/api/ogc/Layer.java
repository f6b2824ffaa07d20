package org.covertour.api.ogc;

import org.covertour.store.DistrictSummary;
import org.covertour.store.Run;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * One collection, without its features.
 *
 * @param run null for a layer of the district itself
 */
record Layer(DistrictSummary district, @Nullable Run run, LayerKind kind, Envelope extent) {
    String id() {
        return (run == null ? "district-" + district.id() : "run-" + run.id()) + "-" + kind.key();
    }

    String title() {
        String ofRun = run == null ? "" : ", " + (run.name() == null ? "run " + run.id() : run.name());
        return district.name() + ofRun + ": " + kind.key();
    }
}
