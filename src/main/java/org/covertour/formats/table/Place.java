package org.covertour.formats.table;

import org.covertour.model.Fault;
import org.jspecify.annotations.Nullable;

/** Where in the input something stands, as exactly as is known. */
public record Place(
        @Nullable String file,
        @Nullable String row,
        @Nullable String field,
        @Nullable String value) {
    public static final Place NOWHERE = new Place(null, null, null, null);
    private static final int LONGEST_VALUE = 80;

    public static Place of(String file) {
        return new Place(file, null, null, null);
    }

    public Place at(String row) {
        return new Place(file, row, field, value);
    }

    public Place field(String field, @Nullable Object value) {
        String text = value == null ? null : value.toString();
        if (text != null && text.length() > LONGEST_VALUE) {
            text = text.substring(0, LONGEST_VALUE) + "...";
        }
        return new Place(file, row, field, text);
    }

    public Fault fault(String message) {
        return new Fault(file, row, field, value, message);
    }

    @Override
    public String toString() {
        return row == null ? String.valueOf(file) : file + ", " + row;
    }
}
