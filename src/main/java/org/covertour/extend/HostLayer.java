package org.covertour.extend;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.covertour.formats.DistrictFiles;
import org.covertour.formats.DistrictReader;
import org.covertour.formats.ImportOptions;
import org.covertour.formats.LayerJson;
import org.covertour.formats.Role;
import org.covertour.formats.table.InputFile;
import org.covertour.formats.table.ReadLimits;
import org.covertour.geo.District;
import org.covertour.spi.LayerReader.Feature;

/** Takes a host's features by way of a GeoJSON file, so that they meet the very checks and limits that uploads do. */
final class HostLayer {
    private HostLayer() {}

    static District read(String name, List<Feature> features, ReadLimits limits) {
        try {
            Path file = Files.createTempFile("covertour-layer", null);
            try {
                try (OutputStream out = Files.newOutputStream(file)) {
                    LayerJson.write(features, out);
                }
                DistrictFiles files = DistrictFiles.NONE.with(Role.DISTRICT, new InputFile(name + " (layer)", file));
                return DistrictReader.read(files, ImportOptions.NONE, limits).withName(name);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
