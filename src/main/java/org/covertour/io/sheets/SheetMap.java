package org.covertour.io.sheets;

import static org.covertour.io.sheets.SheetPages.LEFT;
import static org.covertour.io.sheets.SheetPages.SMALL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.covertour.io.export.Village;
import org.covertour.io.pdf.PdfPage;
import org.covertour.io.pdf.TextStyle;
import org.covertour.io.report.MapFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** A sheet's map in black and white, with roads, names, a scale and a legend. It is as large as its marks and routes need. */
final class SheetMap {
    private static final TextStyle STOP_NAME = new TextStyle(7.5, true, 0);
    private static final TextStyle VILLAGE_NAME = new TextStyle(6.5, false, 0.15);
    private static final TextStyle CREDIT = new TextStyle(6, false, 0.3);
    private static final double WIDEST_NAME = 150;
    private static final double LOWEST = 190;
    private static final double LEGEND = 18;
    private static final int MOST_AT_FULL_SIZE = 250;

    /** @param number that of the stop in the sheet's table, or 0 */
    private record Mark(MapSymbol symbol, Point point, String name, int number) {}

    private enum Pen {
        ROAD(0.7, 0.6),
        WALK(0.6, 0.2),
        ROUTE(1.7, 0);

        private final double width;
        private final double grey;

        Pen(double width, double grey) {
            this.width = width;
            this.grey = grey;
        }

        void stroke(PdfPage page, double scale) {
            page.stroke(width * scale, grey, this == WALK ? new double[] {0.6, 1.8} : new double[0]);
        }
    }

    private final SheetPages pages;
    private final MapGround ground;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<Pen, List<Geometry>> lines = new EnumMap<>(Pen.class);

    SheetMap(SheetPages pages, MapGround ground) {
        this.pages = pages;
        this.ground = ground;
    }

    /** The name may be empty. */
    void mark(MapSymbol symbol, @Nullable Point point, String name) {
        mark(symbol, point, name, 0);
    }

    /** Where the map is crowded, the number stands without the name. */
    void mark(MapSymbol symbol, @Nullable Point point, String name, int number) {
        if (point != null) {
            marks.add(new Mark(symbol, point, name, number));
        }
    }

    void route(@Nullable Geometry way) {
        add(Pen.ROUTE, way);
    }

    /** With a line to its stop. */
    void village(Village village, boolean named) {
        String name = pages.legible(village.place().label(), village.place().id());
        mark(MapSymbol.VILLAGE, village.point(), named ? name : "");
        add(Pen.WALK, village.walk(ground.district()));
    }

    private void add(Pen pen, @Nullable Geometry line) {
        if (line != null && !line.isEmpty()) {
            lines.computeIfAbsent(pen, unused -> new ArrayList<>()).add(line);
        }
    }

    /** Nothing, where places have no coordinates. */
    void write(double tallest) throws IOException {
        if (marks.isEmpty()) {
            return;
        }
        List<Geometry> shapes = new ArrayList<>(lines.getOrDefault(Pen.ROUTE, List.of()));
        marks.forEach(mark -> shapes.add(mark.point));
        // Sheets are handed out apart, so each map has the credit for its data.
        String attribution = ground.district().attribution();
        String credit = attribution == null ? "" : pages.figures().say("summary.data", attribution);
        double below = LEGEND
                + Math.min(LOWEST, pages.wrap(credit, CREDIT, pages.width()).size() * CREDIT.lineHeight());
        pages.need(LOWEST + below + 1);
        MapFrame frame = new MapFrame(
                shapes,
                ground.district().onEarth(),
                pages.width(),
                LOWEST,
                Math.min(tallest, pages.room() - below - 1));
        double top = pages.take(frame.height() + LEGEND);
        Envelope box = new Envelope(LEFT, LEFT + pages.width(), top, top + frame.height());
        PdfPage page = pages.page();
        page.clip(LEFT, top, box.getWidth(), box.getHeight());
        ground.boundaries(frame.ground())
                .forEach(boundary -> onPage(boundary, frame, top).forEach(page::line));
        page.stroke(0.5, 0.45, 5, 2, 0.5, 2);
        lines.put(Pen.ROAD, ground.roads(frame.ground()));
        double scale = Math.max(0.3, Math.min(1, Math.sqrt((double) MOST_AT_FULL_SIZE / marks.size())));
        Set<Pen> drawn = EnumSet.noneOf(Pen.class);
        MapLabels labels = new MapLabels(pages, box);
        lines.forEach((pen, ways) -> {
            // A way that is driven on several days is drawn once.
            ways.stream()
                    .flatMap(way -> onPage(way, frame, top).stream())
                    .distinct()
                    .forEach(line -> {
                        page.line(line);
                        drawn.add(pen);
                        if (pen == Pen.ROUTE) {
                            labels.spare(line);
                        }
                    });
            pen.stroke(page, pen == Pen.ROAD ? 1 : scale);
        });
        drawScale(frame, box, labels);
        drawMarks(frame, top, scale, labels);
        page.unclip();
        page.box(LEFT, top, box.getWidth(), box.getHeight()).stroke(0.6, 0);
        writeLegend(drawn, box.getMaxY() + 9);
        pages.paragraph(credit, CREDIT);
    }

    private static List<List<Coordinate>> onPage(Geometry shape, MapFrame frame, double top) {
        return frame.lines(shape).stream()
                .map(line -> line.stream().map(pixel -> onPage(pixel, top)).toList())
                .toList();
    }

    private static Coordinate onPage(Coordinate pixel, double top) {
        return new Coordinate(LEFT + pixel.x, top + pixel.y);
    }

    private void drawMarks(MapFrame frame, double top, double scale, MapLabels labels) {
        marks.sort(Comparator.comparing(Mark::symbol).reversed());
        List<Coordinate> places = marks.stream()
                .map(mark -> onPage(frame.pixel(mark.point.getCoordinate()), top))
                .toList();
        for (int at = marks.size() - 1; at >= 0; at--) {
            Mark mark = marks.get(at);
            double size = mark.symbol == MapSymbol.BASE ? Math.max(0.6, scale) : scale;
            mark.symbol.draw(pages.page(), places.get(at).x, places.get(at).y, size);
            Envelope clear = new Envelope(places.get(at));
            clear.expandBy(size * mark.symbol.radius());
            if (mark.symbol == MapSymbol.VILLAGE) {
                labels.spare(List.of(places.get(at), places.get(at)));
            } else {
                labels.keepClear(clear);
            }
        }
        label(places, labels);
        labels.draw();
    }

    /** Every number has its room before a stop's name takes any, and the villages' names come last. */
    private void label(List<Coordinate> places, MapLabels labels) {
        Map<MapLabels.Label, String> numbered = new LinkedHashMap<>();
        for (int at = 0; at < marks.size(); at++) {
            Mark mark = marks.get(at);
            if (mark.number > 0) {
                labels.place(String.valueOf(mark.number), STOP_NAME, places.get(at), mark.symbol.radius(), true)
                        .ifPresent(label -> numbered.put(label, mark.number + ". " + mark.name));
            } else if (!minor(mark)) {
                name(mark, places.get(at), labels);
            }
        }
        numbered.forEach((label, text) -> labels.lengthen(label, pages.shortened(text, STOP_NAME, WIDEST_NAME)));
        for (int at = 0; at < marks.size(); at++) {
            if (minor(marks.get(at))) {
                name(marks.get(at), places.get(at), labels);
            }
        }
    }

    /** On a map of one village, its name matters as much as the stop's. */
    private boolean minor(Mark mark) {
        return mark.symbol == MapSymbol.VILLAGE && marks.size() > 2;
    }

    private void name(Mark mark, Coordinate place, MapLabels labels) {
        TextStyle style = minor(mark) ? VILLAGE_NAME : STOP_NAME;
        if (!mark.name.isEmpty()) {
            labels.place(
                    pages.shortened(mark.name, style, WIDEST_NAME), style, place, mark.symbol.radius(), !minor(mark));
        }
    }

    private void drawScale(MapFrame frame, Envelope box, MapLabels labels) {
        PdfPage page = pages.page();
        frame.scaleBar(110).ifPresent(bar -> {
            double x = LEFT + 8;
            double y = box.getMaxY() - 7;
            String text = pages.figures().distance(bar.distance());
            double width = bar.pixels() + pages.width(text, SMALL) + 16;
            page.box(LEFT, y - 9, width, 16).fill(1);
            page.line(x, y - 4, x, y)
                    .line(x, y, x + bar.pixels(), y)
                    .line(x + bar.pixels(), y, x + bar.pixels(), y - 4)
                    .stroke(1, 0);
            page.text(text, x + bar.pixels() + 4, y + 1, SMALL);
            labels.keepClear(new Envelope(LEFT, LEFT + width, y - 9, box.getMaxY()));
        });
        if (ground.district().onEarth()) {
            double x = box.getMaxX() - 12;
            double y = box.getMinY() + 6;
            page.line(x, y, x, y + 13)
                    .line(x - 3, y + 4, x, y)
                    .line(x + 3, y + 4, x, y)
                    .stroke(0.9, 0);
            page.text(pages.figures().say("map.north"), x - 2.9, y + 22, SMALL);
            labels.keepClear(new Envelope(x - 6, box.getMaxX(), box.getMinY(), y + 24));
        }
    }

    private void writeLegend(Set<Pen> pens, double y) {
        double x = LEFT;
        for (MapSymbol symbol : marks.stream().map(Mark::symbol).distinct().toList()) {
            symbol.draw(pages.page(), x + 5, y, symbol == MapSymbol.NIGHT ? 0.75 : 1);
            x = writeEntry(symbol.phrase(), x + 13, y);
        }
        for (Pen pen : pens) {
            pen.stroke(pages.page().line(x, y, x + 14, y), 1);
            x = writeEntry("map." + pen.name().toLowerCase(Locale.ROOT), x + 18, y);
        }
    }

    /** It gives where the next one begins. */
    private double writeEntry(String phrase, double x, double y) {
        String text = pages.figures().say(phrase);
        pages.page().text(text, x, y + 2.6, SMALL);
        return x + pages.width(text, SMALL) + 10;
    }
}
