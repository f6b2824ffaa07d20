package org.covertour.cli.print;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.covertour.io.export.SiteNames;
import org.covertour.model.problem.DemandPoint;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.jspecify.annotations.Nullable;

/** A problem's places, by the ids that its results use. */
final class Places {
    private final Problem problem;
    private final Map<String, Integer> sites = new HashMap<>();
    private final Map<String, DemandPoint> points = new HashMap<>();

    private final @Nullable SiteNames names;

    /** @param names those of one plan's sheets; null for the sites' own */
    Places(Problem problem, @Nullable SiteNames names) {
        this.problem = problem;
        this.names = names;
        problem.sites().forEach(site -> sites.put(site.id(), sites.size()));
        problem.demand().forEach(point -> points.put(point.id(), point));
    }

    Site site(String id) {
        return problem.sites().get(index(id));
    }

    DemandPoint point(String id) {
        return Objects.requireNonNull(points.get(id), id);
    }

    /** A site that the roads cut off is not in the problem, though it may be a point's nearest. */
    String siteLabel(String id) {
        if (names != null) {
            return names.of(id);
        }
        if (!sites.containsKey(id)) {
            return id;
        }
        // A tour's table has a column of ids.
        return problem.hasFleet() ? problem.siteLabel(index(id)) : site(id).label();
    }

    double travel(String from, String to) {
        return problem.travel().length(index(from), index(to));
    }

    double people(Collection<String> pointIds) {
        return pointIds.stream().mapToDouble(id -> point(id).population()).sum();
    }

    private int index(String id) {
        return Objects.requireNonNull(sites.get(id), id);
    }
}
