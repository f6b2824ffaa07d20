package org.covertour.io.importing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.covertour.io.columns.FileRole;
import org.covertour.io.json.GeometryJson;
import org.covertour.io.json.JsonOutput;
import org.covertour.io.json.NoticeJson;
import org.covertour.io.osm.OsmAreas;
import org.covertour.io.osm.OsmExtract;
import org.covertour.io.osm.OsmKind;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.locationtech.jts.geom.Envelope;

/** Says what an extract and grids cover, so that the user can choose an area or a box before anything is imported. */
public final class OpenDataOutline {
    private static final List<FileRole> GRIDS =
            List.of(FileRole.POPULATION, FileRole.ELEVATION, FileRole.LAND_COVER, FileRole.FRICTION);

    private final OpenDataContext context;
    private final Map<FileRole, Envelope> extents = new EnumMap<>(FileRole.class);
    private final List<OsmAreas.Listed> areas = new ArrayList<>();

    private OpenDataOutline(OpenDataContext context) {
        this.context = context;
    }

    /** Writes it as JSON. Faults are part of the answer, as in {@link Previews#write}. */
    public static void write(
            DistrictFiles files, ImportOptions options, ReadLimits limits, ImportProgress progress, OutputStream out)
            throws IOException {
        Reading reading = Reading.within(limits);
        OpenDataOutline outline = new OpenDataOutline(new OpenDataContext(files, options, limits, reading, progress));
        if (files.has(FileRole.OSM)) {
            reading.faults().attempt(outline::readExtract);
        }
        for (FileRole role : GRIDS) {
            for (InputFile file : outline.context.all(role)) {
                reading.faults().attempt(() -> outline.readGrid(file, role));
            }
        }
        progress.checkStop();
        JsonOutput.object(out, outline::write);
    }

    private Envelope readExtract() {
        OsmExtract extract =
                new OsmExtract(context.only(FileRole.OSM), context.reading().budget(), context.progress()::checkStop);
        Envelope places = covers(FileRole.OSM, extract.extent(OsmKind.VILLAGE::fits));
        areas.addAll(OsmAreas.list(extract));
        return places;
    }

    private Envelope readGrid(InputFile file, FileRole role) {
        return covers(role, context.grid(file, role, grid -> grid.locator().extent()));
    }

    private Envelope covers(FileRole role, Envelope extent) {
        if (!extent.isNull()) {
            extents.computeIfAbsent(role, unused -> new Envelope()).expandToInclude(extent);
        }
        return extent;
    }

    private void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("areas");
        for (OsmAreas.Listed area : areas) {
            json.writeStartObject();
            json.writeStringField("name", area.name());
            json.writeStringField("area", area.key());
            json.writeObjectField("level", area.level());
            GeometryJson.writeBox(json, "bbox", area.box());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("extents");
        for (Map.Entry<FileRole, Envelope> extent : extents.entrySet()) {
            GeometryJson.writeBox(json, extent.getKey().key(), extent.getValue());
        }
        json.writeEndObject();
        NoticeJson.writeWarnings(json, context.reading().warnings().list());
        NoticeJson.writeFaults(json, context.reading().faults().list());
    }
}
