package org.covertour.io.osm;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadBudget;
import org.covertour.io.read.TextFiles;
import org.covertour.io.read.Warnings;
import org.covertour.io.read.XmlInput;
import org.jspecify.annotations.Nullable;

/** OpenStreetMap's XML, as its site, Overpass and JOSM write it. The elements may come in any order. */
final class OsmXmlFile implements OsmFile {
    private interface Visitor {
        void visit(
                long id,
                @Nullable String longitude,
                @Nullable String latitude,
                long[] members,
                Map<String, String> tags)
                throws IOException;
    }

    private final InputFile file;
    private final ReadBudget budget;
    private final Runnable checkStop;

    OsmXmlFile(InputFile file, ReadBudget budget, Runnable checkStop) {
        this.file = file;
        this.budget = budget;
        this.checkStop = checkStop;
    }

    @Override
    public void nodes(Hint hint, NodeVisitor visitor) throws IOException {
        scan("node", (id, longitude, latitude, members, tags) -> {
            if (longitude != null && latitude != null) {
                visitor.visit(id, Double.parseDouble(longitude), Double.parseDouble(latitude), () -> tags);
            }
        });
    }

    @Override
    public void ways(Hint hint, ListVisitor visitor) throws IOException {
        scan("way", (id, longitude, latitude, members, tags) -> visitor.visit(id, members, () -> tags));
    }

    @Override
    public void relations(ListVisitor visitor) throws IOException {
        scan("relation", (id, longitude, latitude, members, tags) -> visitor.visit(id, members, () -> tags));
    }

    private void scan(String kind, Visitor visitor) throws IOException {
        try (Reader text = TextFiles.open(file, null, new Warnings())) {
            XmlInput.parse(file.name(), text, budget, xml -> {
                if (!xml.name().equals("osm")) {
                    throw Faults.refusal(InputPlace.of(file.name()), "not-osm", OsmExtract.NOT_OSM);
                }
                xml.children(() -> {
                    checkStop.run();
                    if (xml.name().equals(kind)
                            && !"delete".equals(xml.attribute("action"))
                            && !"false".equals(xml.attribute("visible"))) {
                        element(xml, visitor);
                    } else {
                        xml.skip();
                    }
                });
                return kind;
            });
        }
    }

    private static void element(XmlInput xml, Visitor visitor) throws XMLStreamException {
        long id = Long.parseLong(xml.attribute("id", ""));
        String longitude = xml.attribute("lon");
        String latitude = xml.attribute("lat");
        Map<String, String> tags = new HashMap<>();
        LongStream.Builder members = LongStream.builder();
        xml.children(() -> {
            if (xml.name().equals("tag")) {
                tags.put(xml.attribute("k", ""), xml.attribute("v", ""));
            } else if (xml.name().equals("nd") || "way".equals(xml.attribute("type"))) {
                members.add(Long.parseLong(xml.attribute("ref", "")));
            }
            xml.skip();
        });
        try {
            visitor.visit(id, longitude, latitude, members.build().toArray(), tags);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
