package org.covertour.io.read.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.covertour.io.read.Faults;
import org.covertour.io.read.Format;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.Layer;
import org.covertour.io.read.ReadBudget;
import org.covertour.io.read.Reading;
import org.covertour.io.read.XmlInput;
import org.covertour.model.fault.Message;

/**
 * Finds the sheets of an Office Open XML workbook, transitional or strict, and the texts and formats that they share.
 * The streaming libraries give no merged ranges, and refuse a strict workbook or one without styles.
 */
public final class XlsxReader {
    /** @param kind the last word of the type, which is the same in both dialects */
    private record Relation(String id, String kind, String part) {}

    private final InputFile file;
    private final ReadBudget budget;
    private final WorkbookParts parts;

    private XlsxReader(InputFile file, ReadBudget budget) {
        this.file = file;
        this.budget = budget;
        this.parts = new WorkbookParts(file, budget);
    }

    public static List<Layer> layers(InputFile file, Reading reading) throws IOException {
        return Workbooks.layers(file, Format.XLSX, new XlsxReader(file, reading.budget()).sheets(), reading);
    }

    private List<Worksheet> sheets() throws IOException {
        String book = part(relations(""), "officeDocument", "xl/workbook.xml");
        if (book.endsWith(".bin")) {
            throw Faults.refusal(
                    file.name(), Message.of("workbook-binary", "is a binary workbook (xlsb). Save it as xlsx or CSV."));
        }
        List<Relation> relations = relations(book);
        List<String> strings = parts.find(part(relations, "sharedStrings", "xl/sharedStrings.xml"), this::strings)
                .orElse(List.of());
        List<String> formats = parts.find(part(relations, "styles", "xl/styles.xml"), this::formats)
                .orElse(List.of());
        Map<String, String> partsById = new HashMap<>();
        relations.forEach(relation -> partsById.put(relation.id, relation.part));
        return parts.read(book, xml -> {
            List<Worksheet> sheets = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            xml.each("sheet", () -> {
                String name = xml.attribute("name", "");
                String part = partsById.get(xml.attribute("id", ""));
                if (part == null || !seen.add(part.toLowerCase(Locale.ROOT))) {
                    throw new XMLStreamException("its sheet " + name + " is missing");
                }
                if (xml.attribute("state", "visible").equals("visible")) {
                    sheets.add(new Worksheet(
                            name,
                            into -> parts.read(
                                    part, sheet -> new XlsxSheet(file.name(), sheet, strings, formats).read(into))));
                }
                xml.skip();
            });
            return sheets;
        });
    }

    private static String part(List<Relation> relations, String kind, String usual) {
        return relations.stream()
                .filter(relation -> relation.kind.equals(kind))
                .map(Relation::part)
                .findFirst()
                .orElse(usual);
    }

    private List<Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        return parts.find(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
                    xml.each("Relationship", () -> {
                        String type = xml.attribute("Type", "");
                        String target = xml.attribute("Target", "").replaceFirst("^\\./", "");
                        budget.addText(file.name(), type.length() + target.length());
                        relations.add(new Relation(
                                xml.attribute("Id", ""),
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
                        xml.skip();
                    });
                    return relations;
                })
                .orElse(List.of());
    }

    private List<String> strings(XmlInput xml) throws XMLStreamException {
        List<String> strings = new ArrayList<>();
        xml.each("si", () -> {
            String text = XlsxSheet.richText(xml);
            budget.addText(file.name(), text.length());
            strings.add(text);
        });
        return strings;
    }

    /** The number format of each cell style; empty for one that is built in. */
    private List<String> formats(XmlInput xml) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        List<String> formats = new ArrayList<>();
        xml.children(() -> {
            switch (xml.name()) {
                case "numFmts" ->
                    xml.children(() -> {
                        String code = xml.attribute("formatCode", "");
                        budget.addText(file.name(), code.length());
                        codes.put(xml.attribute("numFmtId", ""), code);
                        xml.skip();
                    });
                case "cellXfs" ->
                    xml.children(() -> {
                        budget.addMemory(file.name(), Long.BYTES);
                        formats.add(codes.getOrDefault(xml.attribute("numFmtId", "0"), ""));
                        xml.skip();
                    });
                default -> xml.skip();
            }
        });
        return formats;
    }
}
