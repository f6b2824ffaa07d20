package org.covertour.api;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request's query. A misspelt parameter is refused, since ignoring it would give the wrong data without a word. */
public final class Query {
    private final MultivaluedMap<String, String> given;

    public Query(UriInfo uri, String... known) {
        this(uri, Set.of(), known);
    }

    /** Of the known parameters, only these may be repeated. */
    Query(UriInfo uri, Set<String> repeatable, String... known) {
        given = uri.getQueryParameters();
        given.forEach((name, values) -> {
            if (!List.of(known).contains(name)) {
                throw new ApiException(
                        400, "There is no parameter \"" + name + "\" here. Use " + String.join(", ", known) + ".");
            }
            if (values.size() > 1 && !repeatable.contains(name)) {
                throw new ApiException(400, "The parameter " + name + " is repeated. Give it once.");
            }
        });
    }

    public @Nullable String text(String name) {
        return given.getFirst(name);
    }

    /** A number too large for an int counts as the largest. */
    public int whole(String name, int least, int otherwise) {
        String text = text(name);
        if (text == null) {
            return otherwise;
        }
        int number = text.matches("\\d+") ? (int) Double.parseDouble(text) : -1;
        if (number < least) {
            throw refusal(name, "a whole number, " + least + " or more");
        }
        return number;
    }

    public ApiException refusal(String name, String wanted) {
        String text = text(name);
        return new ApiException(
                400,
                "The parameter " + name + (text == null ? " is missing" : " is \"" + text + "\"") + ". Give " + wanted
                        + ".");
    }

    List<String> texts(String name) {
        return given.getOrDefault(name, List.of());
    }
}
