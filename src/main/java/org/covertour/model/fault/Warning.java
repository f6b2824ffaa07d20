package org.covertour.model.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of thing that was left out, guessed or mended.
 *
 * @param code stable, for programs
 * @param count how often it happened
 * @param where the rows, features or ids concerned
 * @param remedies the settings that would end it
 * @param phrase the message as data, where it was given as a {@link Message}
 */
public record Warning(
        String code,
        String message,
        int count,
        List<String> where,
        List<Remedy> remedies,
        @Nullable Phrase phrase) {
    public Warning {
        where = List.copyOf(where);
        remedies = List.copyOf(remedies);
    }

    public Warning(String code, CharSequence message, int count, List<String> where, List<Remedy> remedies) {
        this(code, message.toString(), count, where, remedies, Phrase.of(message));
    }

    public Warning(String code, CharSequence message, int count, List<String> where) {
        this(code, message, count, where, List.of());
    }

    /** The message with its remedies. */
    public String describe(Wording wording) {
        return message + wording.advice(remedies);
    }
}
