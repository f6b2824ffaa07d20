package org.covertour.io.sheets;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.covertour.io.pdf.PdfPage;
import org.covertour.io.pdf.TextStyle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Puts labels beside their places on a map, where they hide no other label and no mark. The first come first. */
final class MapLabels {
    /** Right, left, above, below and the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private static final double STEP = 9;
    private static final double SQUARE = 2;

    /** @param leader the line back to its place; null where it stands beside it */
    record Label(
            String text,
            TextStyle style,
            Coordinate place,
            double radius,
            Envelope box,
            @Nullable LineSegment leader) {}

    private final SheetPages pages;
    private final Envelope map;
    private final Quadtree taken = new Quadtree();
    private final Set<Label> labels = new LinkedHashSet<>();

    /** The squares of {@link #SQUARE} points that a label should leave in sight, row by row. */
    private final BitSet inked = new BitSet();

    MapLabels(SheetPages pages, Envelope map) {
        this.pages = pages;
        this.map = map;
    }

    /** No label covers it. */
    void keepClear(Envelope box) {
        taken.insert(box, box);
    }

    /** Only a label that is needed, and has no other room, covers it. */
    void spare(List<Coordinate> line) {
        for (int at = 1; at < line.size(); at++) {
            LineSegment segment = new LineSegment(line.get(at - 1), line.get(at));
            int steps = 1 + (int) (segment.getLength() / SQUARE);
            for (int step = 0; step <= steps; step++) {
                Coordinate point = segment.pointAlong((double) step / steps);
                if (map.covers(point)) {
                    inked.set(square(point.x, point.y));
                }
            }
        }
    }

    private int square(double x, double y) {
        int row = (int) ((y - map.getMinY()) / SQUARE);
        int columns = 2 + (int) (map.getWidth() / SQUARE);
        return row * columns + (int) ((x - map.getMinX()) / SQUARE);
    }

    /** A label that is needed may stand apart, with a line back to its place, and at last on a route. Empty if there is no room. */
    Optional<Label> place(String text, TextStyle style, Coordinate at, double radius, boolean needed) {
        Optional<Label> label = find(text, style, at, radius, needed ? 3 : 0, true)
                .or(() -> needed ? find(text, style, at, radius, 12, false) : Optional.empty());
        label.ifPresent(this::add);
        return label;
    }

    /** Puts a longer text in its place, if that has room near by and covers nothing. */
    void lengthen(Label label, String text) {
        labels.remove(label);
        taken.remove(label.box, label.box);
        add(find(text, label.style, label.place, label.radius, 2, true).orElse(label));
    }

    private void add(Label label) {
        labels.add(label);
        keepClear(label.box);
        if (label.leader != null) {
            spare(List.of(label.leader.p0, label.leader.p1));
        }
    }

    private Optional<Label> find(
            String text, TextStyle style, Coordinate at, double radius, int steps, boolean sparing) {
        double width = pages.width(text, style) + 3;
        double height = 1.25 * style.size();
        for (int step = 0; step <= steps; step++) {
            for (int[] side : SIDES) {
                double reach = radius + 1.5 + step * STEP;
                Coordinate end = new Coordinate(at.x + side[0] * reach, at.y + side[1] * reach);
                double left = end.x + (side[0] - 1) * width / 2;
                double top = end.y + (side[1] - 1) * height / 2;
                Envelope box = new Envelope(left, left + width, top, top + height);
                LineSegment leader = step == 0 ? null : new LineSegment(at, end);
                if (map.covers(box)
                        && (!sparing || blank(box))
                        && free(box)
                        && (!sparing || leader == null || crossesNothing(leader))) {
                    return Optional.of(new Label(text, style, at, radius, box, leader));
                }
            }
        }
        return Optional.empty();
    }

    private boolean blank(Envelope box) {
        for (double y = box.getMinY(); y <= box.getMaxY(); y += SQUARE) {
            if (!inked.get(square(box.getMinX(), y), square(box.getMaxX(), y) + 1)
                    .isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean free(Envelope box) {
        List<?> near = taken.query(box);
        return near.stream().noneMatch(other -> box.intersects((Envelope) other));
    }

    /** A line through another label or mark would seem to be that one's. */
    private boolean crossesNothing(LineSegment leader) {
        List<?> near = taken.query(new Envelope(leader.p0, leader.p1));
        return near.stream()
                .map(Envelope.class::cast)
                .filter(box -> !box.covers(leader.p0))
                .noneMatch(box -> new RectangleLineIntersector(box).intersects(leader.p0, leader.p1));
    }

    /** Last, so that no line crosses them. */
    void draw() {
        PdfPage page = pages.page();
        labels.stream()
                .map(Label::leader)
                .filter(Objects::nonNull)
                .forEach(line ->
                        page.line(line.p0.x, line.p0.y, line.p1.x, line.p1.y).stroke(0.5, 0));
        for (Label label : labels) {
            Envelope box = label.box;
            page.box(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight())
                    .fill(1);
            page.text(label.text, box.getMinX() + 1.5, box.getMinY() + 0.97 * label.style.size(), label.style);
        }
    }
}
