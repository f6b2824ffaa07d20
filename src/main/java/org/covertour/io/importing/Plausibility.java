package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.covertour.io.columns.FileRole;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Checks that need all layers together: stray points at (0, 0), and a layer whose axes are swapped. */
final class Plausibility {
    static final Message UNSWAP = Message.of(
            "axes-swapped.cure",
            "Longitude is x and comes first. Swap them in the file, or in a table choose the columns the other way round.");
    /** The nearest land is five degrees from (0, 0). */
    private static final Envelope NEAR_ORIGIN = new Envelope(-3, 3, -3, 3);

    private static final double FAR_APART_DEGREES = 0.5;

    private record Group(String name, Envelope core) {}

    private Plausibility() {}

    static List<FeatureLayer> withoutStrayOrigins(List<FeatureLayer> layers, Warnings warnings) {
        List<Envelope> others = layers.stream()
                .flatMap(layer -> layer.features().stream())
                .map(Feature::geometry)
                .filter(Objects::nonNull)
                .filter(geometry -> !Reprojection.isOrigin(geometry))
                .map(Geometry::getEnvelopeInternal)
                .toList();
        if (others.isEmpty() || others.stream().anyMatch(NEAR_ORIGIN::intersects)) {
            return layers;
        }
        List<FeatureLayer> cleaned = new ArrayList<>();
        for (FeatureLayer layer : layers) {
            List<Feature> kept = new ArrayList<>(layer.features().size());
            for (Feature feature : layer.features()) {
                if (Reprojection.isOrigin(feature.geometry())) {
                    Shaping.warnOfNoCoordinates(layer.describe(feature.row()), warnings);
                    Shaping.unplaced(feature).ifPresent(kept::add);
                } else {
                    kept.add(feature);
                }
            }
            cleaned.add(layer.with(kept));
        }
        return cleaned;
    }

    /** Two groups are taken to be swapped if they lie far apart, and together once one is mirrored. True if any are. */
    static boolean checkAxes(List<FeatureLayer> layers, Faults faults) {
        List<Group> groups = new ArrayList<>();
        for (FeatureLayer layer : layers) {
            for (FileRole role :
                    List.of(FileRole.SITES, FileRole.FACILITIES, FileRole.DEMAND, FileRole.ROADS, FileRole.BOUNDARY)) {
                List<Envelope> extents = layer.features().stream()
                        .filter(feature -> feature.kind().belongsIn(role))
                        .map(Feature::geometry)
                        .filter(Objects::nonNull)
                        .map(Geometry::getEnvelopeInternal)
                        .toList();
                if (!extents.isEmpty()) {
                    groups.add(new Group(
                            "the " + role.key() + " of " + layer.table().file(), core(extents)));
                }
            }
        }
        for (int first = 0; first < groups.size(); first++) {
            for (Group other : groups.subList(first + 1, groups.size())) {
                Envelope core = groups.get(first).core;
                Envelope mirrored = new Envelope(core.getMinY(), core.getMaxY(), core.getMinX(), core.getMaxX());
                double gap = core.distance(other.core);
                if (gap > FAR_APART_DEGREES && mirrored.distance(other.core) < gap / 5) {
                    faults.add(
                            InputPlace.NOWHERE,
                            "axes-swapped",
                            Message.of(
                                    "axes-swapped.layer",
                                    "One layer's latitude and longitude look swapped: {one}, and {other}. {cure}",
                                    spell(groups.get(first)),
                                    spell(other),
                                    UNSWAP),
                            Remedy.example("field", "x=COLUMN"));
                    return true;
                }
            }
        }
        return false;
    }

    /** The extent without the outermost twentieth on each side, so that a few strays hide nothing. */
    private static Envelope core(List<Envelope> extents) {
        int low = extents.size() / 20;
        int high = extents.size() - 1 - low;
        return new Envelope(
                ranked(extents, Envelope::getMinX, low),
                ranked(extents, Envelope::getMaxX, high),
                ranked(extents, Envelope::getMinY, low),
                ranked(extents, Envelope::getMaxY, high));
    }

    private static double ranked(List<Envelope> extents, ToDoubleFunction<Envelope> side, int rank) {
        return extents.stream().mapToDouble(side).sorted().toArray()[rank];
    }

    private static Message spell(Group group) {
        Coordinate centre = group.core.centre();
        return Message.of(
                "axes-swapped.near",
                "{layer} near {place}",
                group.name,
                String.format(Locale.ROOT, "(%.1f, %.1f)", centre.x, centre.y));
    }
}
