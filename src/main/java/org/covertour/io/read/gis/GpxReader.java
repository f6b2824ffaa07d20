package org.covertour.io.read.gis;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.TextFiles;
import org.covertour.io.read.XmlInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a GPX file's waypoints as one layer, and its tracks and routes as another. Extensions become columns. */
public final class GpxReader {
    private static final String WAYPOINTS = "waypoints";
    private static final String TRACKS = "tracks";
    private static final Map<String, String> LAYERS = Map.of("wpt", WAYPOINTS, "trk", TRACKS, "rte", TRACKS);

    private final String file;
    private final XmlInput xml;
    private final Reading reading;
    private final TableBuilder table;

    private GpxReader(String file, XmlInput xml, Reading reading) {
        this.file = file;
        this.xml = xml;
        this.reading = reading;
        this.table = new TableBuilder(file, reading.budget());
    }

    public static List<Layer> layers(InputFile file, @Nullable Charset charset, Reading reading) throws IOException {
        Set<String> present = parse(file, charset, reading, xml -> {
            Set<String> names = new HashSet<>();
            xml.children(() -> {
                names.add(LAYERS.getOrDefault(xml.name(), ""));
                xml.skip();
            });
            return names;
        });
        return Stream.of(WAYPOINTS, TRACKS)
                .filter(present::contains)
                .map(name -> new Layer(
                        name,
                        file,
                        Format.GPX,
                        name.equals(WAYPOINTS) ? 0 : 1,
                        foreign -> parse(
                                file, charset, reading, xml -> new GpxReader(file.name(), xml, reading).read(name))))
                .toList();
    }

    private static <T> T parse(InputFile file, @Nullable Charset charset, Reading reading, XmlInput.Body<T> body)
            throws IOException {
        try (Reader text = TextFiles.open(file, charset, reading.warnings())) {
            return XmlInput.parse(file.name(), text, reading.budget(), body);
        }
    }

    private FeatureTable read(String layer) throws XMLStreamException {
        xml.children(() -> {
            if (layer.equals(LAYERS.get(xml.name()))) {
                readFeature();
            } else {
                xml.skip();
            }
        });
        return table.build(Format.GPX, () -> Crs.WGS84, false);
    }

    private void readFeature() throws XMLStreamException {
        List<Geometry> parts = new ArrayList<>();
        List<Coordinate> route = new ArrayList<>();
        if (xml.name().equals("wpt")) {
            position().ifPresent(point -> parts.add(Geometries.FACTORY.createPoint(point)));
        }
        xml.children(() -> {
            switch (xml.name()) {
                case "trkseg" -> {
                    List<Coordinate> segment = new ArrayList<>();
                    xml.each("trkpt", () -> readVertex(segment));
                    addLine(segment, parts);
                }
                case "rtept" -> readVertex(route);
                case "link" -> xml.skip();
                default -> readValues();
            }
        });
        addLine(route, parts);
        table.endRow(table.nextPosition(), Geometries.FACTORY.buildGeometry(parts), null);
    }

    /** A handset that is switched on and off again leaves a segment of one point. */
    private static void addLine(List<Coordinate> points, List<Geometry> parts) {
        if (points.size() > 1) {
            parts.add(Geometries.line(points.toArray(Coordinate[]::new)));
        }
    }

    private void readVertex(List<Coordinate> line) throws XMLStreamException {
        position().ifPresent(line::add);
        xml.skip();
    }

    /** Each element with text, however deep, is a column. */
    private void readValues() throws XMLStreamException {
        String name = xml.name();
        StringBuilder text = new StringBuilder();
        xml.appendText(text, this::readValues);
        if (!text.toString().isBlank()) {
            table.set(table.column(name), text.toString().strip());
        }
    }

    private Optional<Coordinate> position() {
        reading.budget().addVertices(file, 1);
        try {
            return Optional.of(Geometries.position(degrees("lon"), degrees("lat")));
        } catch (IllegalArgumentException e) {
            reading.faults()
                    .add(
                            InputPlace.of(file).atFeature(table.nextPosition()),
                            "its lat or lon is missing or not a number. Mend or remove the point.");
            return Optional.empty();
        }
    }

    private double degrees(String attribute) {
        return Double.parseDouble(xml.attribute(attribute, "").replace(',', '.'));
    }
}
