package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.covertour.io.columns.FeatureKind;
import org.covertour.io.columns.Property;
import org.covertour.io.importing.Doubts.Reason;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Row;
import org.covertour.io.read.Warnings;
import org.covertour.io.rows.PointCloud;
import org.covertour.io.rows.PointCloud.Outlier;
import org.covertour.io.rows.Slip;
import org.covertour.io.text.Flags;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Takes the position from places that lie where they cannot be meant to. One such point would stretch the whole tour. */
final class Strays {
    /** About 5 km. */
    private static final double BESIDE_DEGREES = 0.05;

    private final Doubts doubts;
    private final Warnings warnings;
    private final Set<Row> named = new HashSet<>();

    Strays(Doubts doubts, Warnings warnings) {
        this.doubts = doubts;
        this.warnings = warnings;
    }

    /** Whether a warning already says why the row has no position. */
    boolean isNamed(Row row) {
        return named.contains(row);
    }

    /** For a layer in degrees, before it is checked: in Asia, a swapped point is off the earth. */
    FeatureLayer withoutImpossible(FeatureLayer layer) {
        List<Coordinate> positions = positions(List.of(layer));
        Optional<PointCloud> cloud =
                positions.stream().allMatch(PointCloud::isOnEarth) ? Optional.empty() : PointCloud.of(positions);
        List<Feature> features = new ArrayList<>();
        for (Feature feature : layer.features()) {
            Optional<Outlier> outlier = isPoint(feature) && !PointCloud.isOnEarth(position(feature))
                    ? cloud.flatMap(others -> others.judge(position(feature)))
                    : Optional.empty();
            boolean stray = outlier.isPresent() && !isNeeded(layer, feature) && leaveOut(layer, feature, outlier.get());
            features.add(stray ? feature.with(null) : feature);
        }
        return layer.with(features);
    }

    List<FeatureLayer> without(List<FeatureLayer> layers, Faults faults) {
        Optional<PointCloud> cloud = PointCloud.of(positions(layers));
        List<Geometry> roadsAndBoundaries = layers.stream()
                .flatMap(layer -> layer.features().stream())
                .filter(feature -> !feature.kind().isPlace())
                .map(Feature::geometry)
                .filter(Objects::nonNull)
                .toList();
        return cloud.map(others -> layers.stream()
                        .map(layer -> without(layer, others, roadsAndBoundaries, faults))
                        .toList())
                .orElse(layers);
    }

    private FeatureLayer without(
            FeatureLayer layer, PointCloud cloud, List<Geometry> roadsAndBoundaries, Faults faults) {
        List<Feature> kept = new ArrayList<>(layer.features().size());
        for (Feature feature : layer.features()) {
            Outlier outlier = isPoint(feature) ? cloud.judge(position(feature)).orElse(null) : null;
            if (outlier == null || isVouchedFor(feature, outlier, roadsAndBoundaries)) {
                kept.add(feature);
            } else if (!outlier.stray() || isNeeded(layer, feature)) {
                warnings.add(
                        "far-point",
                        "Places that lie far from all the others were kept. Check their coordinates.",
                        layer.describe(feature.row()) + why(outlier));
                kept.add(feature);
            } else if (!leaveOut(layer, feature, outlier)) {
                kept.add(feature);
            } else {
                Shaping.unplaced(feature).ifPresent(kept::add);
            }
        }
        if (kept.stream().allMatch(feature -> feature.geometry() == null)
                && !positions(List.of(layer)).isEmpty()) {
            Feature first = layer.features().stream()
                    .filter(Strays::isPoint)
                    .findFirst()
                    .orElseThrow();
            faults.add(
                    InputPlace.of(layer.table().file()),
                    "layer-elsewhere",
                    Message.of(
                            "layer-elsewhere",
                            "all its places lie far from those of the other layer{detail}. Mend the coordinates.",
                            cloud.judge(position(first)).map(Strays::why).orElse("")),
                    Reason.STRAYS.keepAll());
        }
        return layer.with(kept);
    }

    /** A road or a boundary out there shows that the place is real. A country's hold many a slip too. */
    private static boolean isVouchedFor(Feature feature, Outlier outlier, List<Geometry> roadsAndBoundaries) {
        return !(outlier.stray() && outlier.slip() != null)
                && roadsAndBoundaries.stream()
                        .anyMatch(shape -> shape.isWithinDistance(feature.geometry(), BESIDE_DEGREES));
    }

    /** A plan without its depot, or a site that it must visit, would be another wrong plan. */
    private static boolean isNeeded(FeatureLayer layer, Feature feature) {
        String required = layer.text(feature.row(), Property.REQUIRED);
        return feature.kind() == FeatureKind.DEPOT || (required != null && Boolean.TRUE.equals(Flags.parse(required)));
    }

    private boolean leaveOut(FeatureLayer layer, Feature feature, Outlier outlier) {
        Row row = feature.row();
        String where = layer.describe(row) + why(outlier);
        if (doubts.overruled(
                layer, row, Reason.STRAYS, where.substring(layer.table().file().length() + 2))) {
            return false;
        }
        String id = Objects.requireNonNullElse(
                layer.givenId(row), String.valueOf(layer.table().place(row).row()));
        warnings.add(
                "stray-point",
                "Places whose coordinates look wrong were left out, and demand points among them count as out of reach."
                        + " Mend the coordinates, or keep a place that is right.",
                where,
                Remedy.example("keep", id));
        named.add(row);
        return true;
    }

    private static String why(Outlier outlier) {
        Slip slip = outlier.slip();
        return (Double.isNaN(outlier.km())
                        ? ": not on the earth"
                        : String.format(Locale.ROOT, ": %,.0f km away", outlier.km()))
                + (slip == null ? "" : "; " + slip.description());
    }

    private static List<Coordinate> positions(List<FeatureLayer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.features().stream())
                .filter(feature -> feature.kind().isPlace() && feature.geometry() != null)
                .map(Strays::position)
                .filter(at -> at.x != 0 || at.y != 0)
                .toList();
    }

    /** Nobody mistypes a whole polygon. */
    private static boolean isPoint(Feature feature) {
        return feature.kind().isPlace()
                && feature.geometry() instanceof Point point
                && (point.getX() != 0 || point.getY() != 0);
    }

    private static Coordinate position(Feature feature) {
        return Objects.requireNonNull(feature.geometry()).getCoordinate();
    }
}
