package org.covertour.district;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.covertour.model.settings.Edits;
import org.covertour.model.settings.Edits.DemandEdit;
import org.covertour.model.settings.Edits.SiteEdit;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Applies a scenario's edits to a copy of a district. Banned sites are taken out, and new ones come last. */
public final class EditedDistrict {
    private static final int BANNED = -1;

    private final District district;
    private final Edits edits;
    /** The district's index of each site that stays. */
    private final int[] kept;

    private EditedDistrict(District district, Edits edits) {
        this.district = district;
        this.edits = edits;
        this.kept = IntStream.range(0, district.sites().size())
                .filter(site ->
                        !banned(edits.sites().get(district.sites().get(site).id())))
                .toArray();
    }

    /**
     * The district as the scenario sees it. Pass the one that was read, not one that is already edited.
     *
     * @throws org.covertour.model.fault.BadInputException with every edit that cannot be applied
     */
    public static District of(District district, Scenario scenario) {
        Edits edits = scenario.edits();
        if (edits.isEmpty()) {
            return district;
        }
        EditChecks.check(district, scenario);
        return new EditedDistrict(district, edits).apply();
    }

    static boolean banned(@Nullable SiteEdit edit) {
        return edit != null && Boolean.TRUE.equals(edit.banned());
    }

    private District apply() {
        return new District(
                district.name(),
                district.notes(),
                new District.Geography(district.metric(), sites(), demand(), district.boundaries()),
                new District.Ways(district.roads(), travel(), district.terrain()),
                district.scenario());
    }

    private List<CandidateSite> sites() {
        Map<String, SiteEdit> unused = new LinkedHashMap<>(edits.sites());
        List<CandidateSite> sites = new ArrayList<>();
        for (int index : kept) {
            CandidateSite site = district.sites().get(index);
            SiteEdit edit = unused.remove(site.id());
            sites.add(edit == null ? site : edited(site, edit));
        }
        unused.forEach((id, edit) -> {
            if (!banned(edit)) {
                sites.add(edited(new CandidateSite(id, null, null, false, null, null, false, null), edit));
            }
        });
        return sites;
    }

    private static CandidateSite edited(CandidateSite site, SiteEdit edit) {
        Double x = edit.x();
        Double y = edit.y();
        return new CandidateSite(
                site.id(),
                either(edit.name(), site.name()),
                x == null || y == null ? site.geometry() : new GeometryFactory().createPoint(new Coordinate(x, y)),
                requireNonNullElse(edit.required(), site.required()),
                either(edit.fixedCost(), site.fixedCost()),
                either(edit.variableCost(), site.variableCost()),
                requireNonNullElse(edit.existing(), site.existing()),
                either(edit.capacity(), site.capacity()),
                edit.needs().over(site.needs()));
    }

    private static <T> @Nullable T either(@Nullable T edited, @Nullable T given) {
        return edited != null ? edited : given;
    }

    private List<Settlement> demand() {
        int[] renumbered = new int[district.sites().size()];
        Arrays.fill(renumbered, BANNED);
        for (int site = 0; site < kept.length; site++) {
            renumbered[kept[site]] = site;
        }
        List<Settlement> demand = new ArrayList<>();
        for (Settlement point : district.demand()) {
            DemandEdit edit = edits.demand().get(point.id());
            Settlement changed = edit == null ? point : edited(point, edit);
            AccessList access = point.access();
            demand.add(access == null ? changed : changed.withAccess(withoutBanned(access, renumbered)));
        }
        return demand;
    }

    private static Settlement edited(Settlement point, DemandEdit edit) {
        double population = requireNonNullElse(edit.population(), point.population());
        double importance = requireNonNullElse(
                edit.importance(), point.importance() == point.population() ? population : point.importance());
        return new Settlement(
                point.id(), point.name(), point.geometry(), population, importance, point.access(), point.unlisted());
    }

    private static AccessList withoutBanned(AccessList access, int[] renumbered) {
        int[] entries = IntStream.range(0, access.size())
                .filter(entry -> renumbered[access.site(entry)] != BANNED)
                .toArray();
        return new AccessList(
                Arrays.stream(entries)
                        .map(entry -> renumbered[access.site(entry)])
                        .toArray(),
                Arrays.stream(entries).mapToDouble(access::distance).toArray());
    }

    private @Nullable TravelMatrix travel() {
        TravelMatrix given = district.travel();
        if (given == null || kept.length == given.size()) {
            return given;
        }
        return new TravelMatrix(Arrays.stream(kept)
                .mapToObj(from -> Arrays.stream(kept)
                        .mapToDouble(to -> given.distance(from, to))
                        .toArray())
                .toArray(double[][]::new));
    }
}
