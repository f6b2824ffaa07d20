package org.covertour.model.fault;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the input, and where. It names no option and no control: each front end has its own {@link
 * Wording} for the keys.
 *
 * @param code the kind of fault; stable, for programs
 * @param place the row or feature
 * @param field a column or member of the file; with no file, a setting's key
 * @param message the cause, and any cure that lies in the file itself
 * @param remedies the settings that would cure it
 * @param phrase the message as data, where it was given as a {@link Message}; {@code placePhrase} likewise
 */
public record Fault(
        String code,
        @Nullable String file,
        @Nullable String place,
        @Nullable String field,
        @Nullable String value,
        String message,
        List<Remedy> remedies,
        @Nullable Phrase phrase,
        @Nullable Phrase placePhrase) {

    public Fault {
        remedies = List.copyOf(remedies);
    }

    public Fault(
            String code,
            @Nullable String file,
            @Nullable CharSequence place,
            @Nullable String field,
            @Nullable String value,
            CharSequence message,
            List<Remedy> remedies) {
        this(
                code,
                file,
                Objects.toString(place, null),
                field,
                value,
                message.toString(),
                remedies,
                Phrase.of(message),
                Phrase.of(place));
    }

    public static Fault inInput(
            @Nullable String file,
            @Nullable CharSequence place,
            @Nullable String field,
            @Nullable String value,
            CharSequence message) {
        return new Fault("bad-input", file, place, field, value, message, List.of());
    }

    public static Fault inSetting(String key, @Nullable String value, CharSequence message) {
        return new Fault("bad-setting", null, null, key, value, message, List.of());
    }

    /** A fault of the whole problem. */
    public static Fault of(String code, CharSequence message) {
        return new Fault(code, null, null, null, null, message, List.of());
    }

    public Fault withCode(String other) {
        return new Fault(other, file, place, field, value, message, remedies, phrase, placePhrase);
    }

    /** With one more sentence after its message. */
    public Fault then(Message next) {
        Phrase both = phrase == null ? null : new Phrase("then", Map.of("first", phrase, "next", next.phrase()));
        return new Fault(code, file, place, field, value, message + " " + next, remedies, both, placePhrase);
    }

    public Fault withRemedies(Remedy... cures) {
        return new Fault(code, file, place, field, value, message, List.of(cures), phrase, placePhrase);
    }

    /** The path of the setting at fault, such as {@code teams.count}. */
    private String key() {
        return (place == null ? "" : place + ".") + field;
    }

    /** One line for a person, with settings under their keys. */
    public String describe() {
        return describe(Wording.KEYS);
    }

    public String describe(Wording wording) {
        boolean setting = file == null && field != null && (place == null || place.matches("[a-z]\\w*"));
        String name = setting ? wording.name(key()) : field;
        String where = Stream.of(file, setting ? null : place, name, value == null ? null : '"' + value + '"')
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return (where.isEmpty() ? message : where + ": " + message) + wording.advice(remedies);
    }
}
