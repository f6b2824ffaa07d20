package org.covertour.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.covertour.formats.table.InputFile;

/** The files of one import, by what each is for. A role has several files only for a Shapefile's loose parts. */
public record DistrictFiles(Map<Role, List<InputFile>> byRole) {
    public static final DistrictFiles NONE = new DistrictFiles(Map.of());

    public DistrictFiles {
        Map<Role, List<InputFile>> copy = new EnumMap<>(Role.class);
        byRole.forEach((role, files) -> {
            if (!files.isEmpty()) {
                copy.put(role, List.copyOf(files));
            }
        });
        byRole = Collections.unmodifiableMap(copy);
    }

    /** A district or a problem file. */
    public static DistrictFiles of(Path file) {
        return NONE.with(Role.DISTRICT, file);
    }

    /** Adds a file on this machine. A Shapefile's other parts are taken from beside it. */
    public DistrictFiles with(Role role, Path file) {
        DistrictFiles files = this;
        for (InputFile part : InputFile.withCompanions(file)) {
            files = files.with(role, part);
        }
        return files;
    }

    /** Adds exactly this file, as for an upload. */
    public DistrictFiles with(Role role, InputFile file) {
        Map<Role, List<InputFile>> more = new HashMap<>(byRole);
        more.put(
                role,
                Stream.concat(more.getOrDefault(role, List.of()).stream(), Stream.of(file))
                        .toList());
        return new DistrictFiles(more);
    }

    public boolean has(Role role) {
        return byRole.containsKey(role);
    }
}
