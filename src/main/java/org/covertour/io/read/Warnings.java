package org.covertour.io.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;

/** Collects what was left out, guessed or mended: one warning for each kind, which counts and names its cases. */
public final class Warnings {
    private static final int MOST_NAMED = 5000;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** The message must hold for any number of cases. */
    public void add(String code, CharSequence message, String where, Remedy... remedies) {
        kinds.computeIfAbsent(code, unused -> new Kind(message, List.of(remedies)))
                .add(where);
    }

    /** For a remark on a whole file, which may be read more than once. */
    public void addOnce(String code, CharSequence message, String where, Remedy... remedies) {
        Kind kind = kinds.get(code);
        if (kind == null || !kind.where.contains(where)) {
            add(code, message, where, remedies);
        }
    }

    public List<Warning> list() {
        List<Warning> all = new ArrayList<>();
        kinds.forEach((code, kind) -> all.add(new Warning(code, kind.message, kind.count, kind.where, kind.remedies)));
        return all;
    }

    private static final class Kind {
        private final CharSequence message;
        private final List<Remedy> remedies;
        private final List<String> where = new ArrayList<>();
        private int count;

        Kind(CharSequence message, List<Remedy> remedies) {
            this.remedies = remedies;
            this.message = message;
        }

        void add(String place) {
            if (++count <= MOST_NAMED) {
                where.add(place);
            }
        }
    }
}
