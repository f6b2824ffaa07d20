package org.covertour.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import org.covertour.model.fault.Message;

/** The kinds of file that can be read. A file's first bytes decide, since names are often wrong or missing. */
public enum Format {
    GEOJSON("GeoJSON"),
    CSV("CSV"),
    XLSX("xlsx"),
    XLS("xls"),
    ODS("ODS"),
    ESRI_JSON("Esri JSON"),
    TOPOJSON("TopoJSON"),
    FLATGEOBUF("FlatGeobuf"),
    GPX("GPX"),
    SHAPEFILE("Shapefile"),
    GEOPACKAGE("GeoPackage"),
    KML("KML"),
    ZIP("zip");

    public static final String ACCEPTED =
            "GeoJSON, CSV, xlsx, xls, ODS, Shapefile, GeoPackage, FlatGeobuf, KML, GPX, TopoJSON or Esri JSON";
    private static final Set<String> BINARY_EXTENSIONS = Set.of("zip", "kmz", "xlsx", "ods", "gpkg", "fgb", "shp");
    private static final Pattern GPX_ROOT = Pattern.compile("<(\\w+:)?gpx[\\s/>]");

    private final String label;

    Format(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A sheet has no geometry of its own: its columns hold the coordinates. */
    public boolean isSheet() {
        return this == CSV || this == XLSX || this == XLS || this == ODS;
    }

    /** A workbook is found to be one only once its zip is open. */
    static Format of(InputFile file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file.path())) {
            head = in.readNBytes(4096);
        }
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        if (magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6")) {
            return ZIP;
        }
        if (magic.startsWith("SQLite format 3\0")) {
            return GEOPACKAGE;
        }
        if (magic.startsWith("\0\0'\n")) {
            return SHAPEFILE;
        }
        if (magic.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return XLS;
        }
        if (magic.startsWith("fgb\3fgb")) {
            return FLATGEOBUF;
        }
        return ofText(file, TextFiles.decode(head).strip());
    }

    private static Format ofText(InputFile file, String text) throws IOException {
        if (text.isEmpty()) {
            throw Faults.refusal(file.name(), Message.of("file-empty", "is empty. Export it again."));
        }
        if (text.startsWith("{") || file.extension().endsWith("json") || text.startsWith("\u001e{")) {
            return JsonDialect.of(file, text);
        }
        if (text.startsWith("<")) {
            return GPX_ROOT.matcher(text).find() ? GPX : KML;
        }
        if (BINARY_EXTENSIONS.contains(file.extension())) {
            throw Faults.refusal(
                    file.name(),
                    Message.of(
                            "file-misnamed",
                            "does not begin as a .{extension} file does. Export or copy it again.",
                            file.extension()));
        }
        // Fixed-width exports leave a NUL here and there.
        if (text.chars().anyMatch(c -> c > 0 && c < '\t')
                || text.chars().filter(c -> c == 0).count() > text.length() / 10) {
            throw Faults.refusal(
                    file.name(),
                    Message.of("file-unknown", "is not in a format that can be read. Save it as {formats}.", ACCEPTED));
        }
        return CSV;
    }
}
