package org.covertour.io.importing;

import java.io.IOException;
import java.util.List;
import org.covertour.io.columns.FileRole;
import org.covertour.io.grid.GridFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.model.fault.Message;

/** What the steps that read an extract and grids share. */
record OpenDataContext(
        DistrictFiles files, ImportOptions options, ReadLimits limits, Reading reading, ImportProgress progress) {
    interface GridUse<T> {
        T of(GridInput grid) throws IOException;
    }

    List<InputFile> all(FileRole role) {
        return files.byRole().getOrDefault(role, List.of());
    }

    InputFile only(FileRole role) {
        if (all(role).size() > 1) {
            throw Faults.refusal(
                    InputPlace.NOWHERE.field(role.key(), null),
                    "several-files",
                    "it takes one file. Merge them first, or give the one that holds the district.");
        }
        return all(role).get(0);
    }

    <T> T grid(InputFile file, FileRole role, GridUse<T> use) {
        return GridFiles.read(
                file, limits, grid -> use.of(GridInput.of(file.name(), grid, role, options, reading.warnings())));
    }

    void say(Message words) {
        progress.step(words);
    }
}
