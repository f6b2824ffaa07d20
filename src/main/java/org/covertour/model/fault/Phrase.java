package org.covertour.model.fault;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message as data, for a front end that words it in another language.
 *
 * @param id which sentence it is
 * @param values by the name of the blank that each fills: a String, a Double or another phrase
 */
public record Phrase(String id, Map<String, Object> values) {
    public Phrase {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Null for plain text, which has only its code to go by. */
    static @Nullable Phrase of(@Nullable CharSequence message) {
        return message instanceof Message worded ? worded.phrase() : null;
    }
}
