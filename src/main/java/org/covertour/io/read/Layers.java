package org.covertour.io.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.io.read.gis.EsriJsonReader;
import org.covertour.io.read.gis.FlatGeobufReader;
import org.covertour.io.read.gis.GeoJsonReader;
import org.covertour.io.read.gis.GeoJsonReader.ForeignMembers;
import org.covertour.io.read.gis.GeoPackageReader;
import org.covertour.io.read.gis.GpxReader;
import org.covertour.io.read.gis.KmlReader;
import org.covertour.io.read.gis.ShapefileReader;
import org.covertour.io.read.gis.TopoJsonReader;
import org.covertour.io.read.sheet.CsvTableReader;
import org.covertour.io.read.sheet.OdsReader;
import org.covertour.io.read.sheet.XlsReader;
import org.covertour.io.read.sheet.XlsxReader;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Finds the layers in files, and picks the reader for each. They can be read until this is closed. */
public final class Layers implements AutoCloseable {
    /** What comes along when a whole Shapefile folder is dropped on the page. */
    private static final Set<String> INDEXES_AND_NOTES = Set.of("sbn", "sbx", "qix", "qpj", "qmd", "fix", "idx");

    private final Reading reading;
    private final Archives archives;

    public Layers(Reading reading) {
        this.reading = reading;
        this.archives = new Archives(reading.budget());
    }

    /** At least one layer, each with a name of its own. */
    public List<Layer> in(List<InputFile> files, @Nullable Charset charset) {
        for (InputFile file : files) {
            long size = DamagedFiles.reading(file.name(), "data", () -> Files.size(file.path()));
            if (!Files.isRegularFile(file.path())) {
                throw Faults.refusal(file.name(), "is a folder or a pipe. Name a file.");
            }
            reading.budget().addFileBytes(file.name(), size);
        }
        List<Layer> layers = find(files, charset, 0);
        if (layers.isEmpty()) {
            throw Faults.refusal(
                    files.get(0).name(),
                    Message.of("file-without-layer", "holds no layer to read. Give {formats}.", Format.ACCEPTED));
        }
        Map<String, Long> uses = layers.stream().collect(Collectors.groupingBy(Layer::name, Collectors.counting()));
        return layers.stream()
                .map(layer -> uses.getOrDefault(layer.name(), 0L) > 1 ? layer.named(longName(layer)) : layer)
                .toList();
    }

    private static String longName(Layer layer) {
        String file = layer.file().name();
        return layer.name().equals(layer.file().stem()) ? file : file + "/" + layer.name();
    }

    private List<Layer> find(List<InputFile> files, @Nullable Charset charset, int depth) {
        List<Layer> layers = new ArrayList<>();
        InputFile companion = null;
        for (InputFile file : files) {
            if (ShapefileReader.COMPANIONS.contains(file.extension())) {
                companion = file;
            } else if (!INDEXES_AND_NOTES.contains(file.extension())
                    && !file.name().endsWith(".shp.xml")) {
                Format format = DamagedFiles.reading(file.name(), "data", () -> Format.of(file));
                layers.addAll(DamagedFiles.reading(
                        file.name(), format.label(), () -> open(file, format, files, charset, depth)));
            }
        }
        if (layers.isEmpty() && companion != null) {
            throw Faults.refusal(
                    companion.name(),
                    Message.of(
                            "shapefile-incomplete",
                            "is part of a Shapefile, whose .shp part is missing. Give all the parts."));
        }
        return layers;
    }

    private List<Layer> open(
            InputFile file, Format format, List<InputFile> beside, @Nullable Charset charset, int depth)
            throws IOException {
        return switch (format) {
            case ZIP, XLSX, ODS -> openZip(file, charset, depth);
            case XLS -> XlsReader.layers(file, reading);
            case FLATGEOBUF -> List.of(FlatGeobufReader.layer(file, reading));
            case GPX -> GpxReader.layers(file, charset, reading);
            case TOPOJSON -> TopoJsonReader.layers(file, charset, reading);
            case GEOPACKAGE -> GeoPackageReader.layers(file, reading);
            case SHAPEFILE -> List.of(ShapefileReader.layer(file, beside, charset, reading));
            case ESRI_JSON -> EsriJsonReader.layers(file, charset, reading);
            case GEOJSON, CSV, KML ->
                List.of(new Layer(
                        file.stem(),
                        file,
                        format,
                        Layer.ANY_DIMENSION,
                        foreign -> readText(file, format, charset, foreign)));
        };
    }

    private List<Layer> openZip(InputFile file, @Nullable Charset charset, int depth) throws IOException {
        Format format = archives.admit(file);
        if (format != Format.ZIP) {
            return DamagedFiles.reading(
                    file.name(),
                    format.label(),
                    () -> format == Format.ODS ? OdsReader.layers(file, reading) : XlsxReader.layers(file, reading));
        }
        if (depth == ReadLimits.ARCHIVE_NESTING) {
            throw Faults.overLimit(
                    file.name(), "is over the limit on archives inside archives, " + depth + ". Unpack it first.");
        }
        return find(archives.unpack(file), charset, depth + 1);
    }

    private FeatureTable readText(InputFile file, Format format, @Nullable Charset charset, ForeignMembers foreign)
            throws IOException {
        String name = file.name();
        try (Reader text = TextFiles.open(file, charset, reading.warnings())) {
            return switch (format) {
                case CSV -> CsvTableReader.read(name, text, reading);
                case KML -> KmlReader.read(name, text, reading);

                default ->
                    JsonInput.parse(
                            name, text, reading.budget(), json -> GeoJsonReader.read(name, json, reading, foreign));
            };
        }
    }

    @Override
    public void close() {
        archives.close();
    }
}
