package org.covertour.io.read;

import java.util.Objects;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;

/** Where in the input something stands, as exactly as is known. */
public record InputPlace(
        @Nullable String file,
        @Nullable CharSequence position,
        @Nullable String field,
        @Nullable String value) {
    public static final InputPlace NOWHERE = new InputPlace(null, null, null, null);
    private static final int LONGEST_VALUE = 80;

    public static InputPlace of(String file) {
        return new InputPlace(file, null, null, null);
    }

    public @Nullable String row() {
        return Objects.toString(position, null);
    }

    /** A sheet's row, as its program numbers it. */
    public InputPlace atRow(long number) {
        return at(Message.of("place.row", "row {number}", String.valueOf(number)));
    }

    public InputPlace atFeature(long number) {
        return at(Message.of("place.feature", "feature {number}", String.valueOf(number)));
    }

    public InputPlace at(CharSequence row) {
        return new InputPlace(file, row, field, value);
    }

    public InputPlace field(String field, @Nullable Object value) {
        String text = value == null ? null : value.toString();
        if (text != null && text.length() > LONGEST_VALUE) {
            text = text.substring(0, LONGEST_VALUE) + "...";
        }
        return new InputPlace(file, position, field, text);
    }

    public Fault fault(CharSequence message) {
        return Fault.inInput(file, position, field, value, message);
    }

    public Fault fault(String code, CharSequence message, Remedy... remedies) {
        return fault(message).withCode(code).withRemedies(remedies);
    }

    @Override
    public String toString() {
        return position == null ? String.valueOf(file) : file + ", " + position;
    }
}
