package org.covertour.io.read.gis;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.XmlInput;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Reads every placemark of a KML file into one table, with its folder's name as a column. It follows no link, and
 * resolves no entity or DTD.
 */
public final class KmlReader {
    private final String file;
    private final XmlInput xml;
    private final Reading reading;
    private final TableBuilder table;

    private KmlReader(String file, XmlInput xml, Reading reading) {
        this.file = file;
        this.xml = xml;
        this.reading = reading;
        this.table = new TableBuilder(file, reading.budget());
    }

    public static FeatureTable read(String file, Reader text, Reading reading) throws IOException {
        return XmlInput.parse(file, text, reading.budget(), xml -> new KmlReader(file, xml, reading).readRoot());
    }

    private FeatureTable readRoot() throws XMLStreamException {
        if (!List.of("kml", "Document", "Folder").contains(xml.name())) {
            throw Faults.refusal(
                    file,
                    "is XML, but not KML or GPX: it begins with <" + xml.name() + ">. Save it as " + Format.ACCEPTED
                            + ".");
        }
        readContainer();
        return table.build(Format.KML, () -> Crs.WGS84, false);
    }

    private void readContainer() throws XMLStreamException {
        boolean folder = xml.name().equals("Folder");
        String[] title = {""};
        xml.children(() -> {
            switch (xml.name()) {
                case "name" -> title[0] = xml.text();
                case "Document", "Folder" -> readContainer();
                case "Placemark" -> readPlacemark(folder ? title[0] : "");
                case "NetworkLink" -> {
                    reading.warnings().addOnce("link-ignored", "Network links in KML were not followed.", file);
                    xml.skip();
                }
                default -> xml.skip();
            }
        });
    }

    private void readPlacemark(String folder) throws XMLStreamException {
        String id = xml.attribute("id");
        InputPlace place = InputPlace.of(file).atFeature(table.nextPosition());
        List<Geometry> parts = new ArrayList<>();
        if (!folder.isEmpty()) {
            table.set(table.column("folder"), folder);
        }
        xml.children(() -> {
            switch (xml.name()) {
                case "name", "description" -> table.set(table.column(xml.name()), xml.text());
                case "ExtendedData" -> readData();
                default -> readGeometry(parts, place);
            }
        });
        table.endRow(table.nextPosition(), Geometries.FACTORY.buildGeometry(parts), id);
    }

    private void readData() throws XMLStreamException {
        xml.children(() -> {
            String key = String.valueOf(xml.attribute("name"));
            switch (xml.name()) {
                case "SchemaData" -> readData();
                case "SimpleData" -> table.set(table.column(key), xml.text());
                case "Data" -> xml.each("value", () -> table.set(table.column(key), xml.text()));
                default -> xml.skip();
            }
        });
    }

    private void readGeometry(List<Geometry> parts, InputPlace place) throws XMLStreamException {
        String kind = xml.name();
        if (kind.equals("MultiGeometry")) {
            xml.children(() -> readGeometry(parts, place));
        } else if (List.of("Point", "LineString", "LinearRing", "Polygon").contains(kind)) {
            List<String> lists = new ArrayList<>();
            readCoordinates(lists, false);
            try {
                if (!lists.isEmpty()) {
                    parts.add(build(kind, lists, place));
                }
            } catch (IllegalArgumentException e) {
                Geometries.refuse(place, e, reading.faults());
            }
        } else {
            xml.skip();
        }
    }

    /** The outer boundary goes first, wherever it stands. */
    private void readCoordinates(List<String> lists, boolean outer) throws XMLStreamException {
        xml.children(() -> {
            if (xml.name().equals("coordinates")) {
                lists.add(outer ? 0 : lists.size(), xml.text());
            } else {
                readCoordinates(lists, outer || xml.name().equals("outerBoundaryIs"));
            }
        });
    }

    private Geometry build(String kind, List<String> lists, InputPlace place) {
        if (kind.equals("Polygon")) {
            List<LinearRing> rings = lists.stream()
                    .map(list ->
                            Geometries.ring(positions(list), () -> Geometries.warnOfClosing(place, reading.warnings())))
                    .toList();
            return Geometries.polygon(rings);
        }
        Coordinate[] positions = positions(lists.get(0));
        return kind.equals("Point") && positions.length > 0
                ? Geometries.FACTORY.createPoint(positions[0])
                : Geometries.line(positions);
    }

    private Coordinate[] positions(String list) {
        StringTokenizer tuples =
                new StringTokenizer(list.replaceAll("\\s++", " ").replaceAll(" ?, ?", ","));
        reading.budget().addVertices(file, tuples.countTokens());
        Coordinate[] positions = new Coordinate[tuples.countTokens()];
        for (int i = 0; i < positions.length; i++) {
            String[] numbers = tuples.nextToken().split(",", 4);
            try {
                if (numbers.length < 2 || numbers.length > 3) {
                    throw new NumberFormatException();
                }
                positions[i] = Geometries.position(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException("position " + (i + 1) + " is not longitude,latitude", e);
            }
        }
        return positions;
    }
}
