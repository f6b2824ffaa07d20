package org.covertour.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.covertour.district.District;
import org.covertour.extend.Extensions;
import org.covertour.io.importing.DistrictReader;
import org.covertour.io.importing.ImportProgress;
import org.covertour.io.importing.LayerSummary;
import org.covertour.io.importing.OpenDataOutline;
import org.covertour.io.importing.Previews;
import org.covertour.model.fault.Message;
import org.covertour.store.DistrictStore;
import org.covertour.store.DistrictSummary;
import org.covertour.store.ImportLog;
import org.covertour.store.ImportNotes;

/** Reads districts and stores them, for the route that answers at the end and for the one that tells of progress. */
@Dependent
class Imports {
    @Inject
    DistrictStore districts;

    @Inject
    HeavyWork heavyWork;

    @Inject
    ApiSettings settings;

    @Inject
    Extensions extensions;

    DistrictSummary add(Upload upload, ImportProgress progress, String owner) {
        List<LayerSummary> layers = new ArrayList<>();
        List<String> steps = new ArrayList<>();
        ImportProgress noted = new ImportProgress() {
            @Override
            public void step(Message words) {
                steps.add(words.toString());
                progress.step(words);
            }

            @Override
            public boolean stopRequested() {
                return progress.stopRequested();
            }
        };
        return heavyWork.inTurn(() -> {
            progress.checkStop();
            District district = extensions.measured(
                    DistrictReader.read(upload.files(), upload.options(), settings.readLimits(), layers::add, noted));
            progress.checkStop();
            return districts.add(district, new ImportLog(layers, steps), owner);
        });
    }

    /** One that the host's own readers give. */
    DistrictSummary addLayer(String layer, String owner) {
        return heavyWork.inTurn(() -> districts.add(
                extensions.measured(extensions.read(layer, settings.readLimits())), ImportLog.NONE, owner));
    }

    ObjectNode withNotes(DistrictSummary district) {
        ImportNotes notes =
                districts.notes(district.id()).orElseThrow(() -> ApiException.notFound("district", district.id()));
        return Json.of(district)
                .putRawValue("warnings", new RawValue(notes.warnings()))
                .putRawValue("layers", new RawValue(notes.layers()))
                .putRawValue("steps", new RawValue(notes.steps()));
    }

    /** How the upload would be read, as JSON. */
    byte[] preview(Upload upload, ImportProgress progress) {
        return written(out -> Previews.write(upload.files(), upload.options(), settings.readLimits(), progress, out));
    }

    /** What its extract and grids cover, as JSON. */
    byte[] outline(Upload upload, ImportProgress progress) {
        return written(
                out -> OpenDataOutline.write(upload.files(), upload.options(), settings.readLimits(), progress, out));
    }

    private byte[] written(Download.Content content) {
        return heavyWork.inTurn(() -> {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            try {
                content.writeTo(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return json.toByteArray();
        });
    }
}
