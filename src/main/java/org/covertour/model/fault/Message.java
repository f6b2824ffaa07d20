package org.covertour.model.fault;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sentence in English that keeps its id and values, so that the page can translate it. It stands wherever a fault or a warning takes text. */
public final class Message implements CharSequence {
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)(:whole|:up)?}");

    private final Phrase phrase;
    private final String english;

    private Message(Phrase phrase, String english) {
        this.phrase = phrase;
        this.english = english;
    }

    /**
     * Give the id and the template as literals: a test of the page finds them, and asks for their translations.
     *
     * @param template has a {name} for each value, in order. For a number, {name:whole} rounds it and sets off
     *     thousands, and {name:up} is {@link Words#atLeast}.
     */
    public static Message of(String id, String template, Object... values) {
        Map<String, Object> data = new LinkedHashMap<>();
        String english = BLANK.matcher(template).replaceAll(blank -> {
            Object value = values[data.size()];
            String text =
                    value instanceof Number number ? spell(number.doubleValue(), blank.group(2)) : value.toString();
            data.put(blank.group(1), datum(value, text));
            return Matcher.quoteReplacement(text);
        });
        if (data.size() != values.length) {
            throw new IllegalArgumentException("the message " + id + " has more values than blanks");
        }
        return new Message(new Phrase(id, data), english);
    }

    /** "a, b and c", with at most so many named. */
    public static Message list(Collection<String> items, int most, boolean alternatives) {
        if (items.isEmpty()) {
            return Message.of("list.none", "none");
        }
        int named = items.size() > most ? most : items.size() - 1;
        String first = items.stream().limit(named).collect(Collectors.joining(", "));
        CharSequence last = items.size() > most
                ? Message.of("list.more", "{count} more", items.size() - most)
                : List.copyOf(items).get(named);
        if (named == 0) {
            return Message.of("list.one", "{only}", last);
        }
        return alternatives
                ? Message.of("list.or", "{first} or {last}", first, last)
                : Message.of("list.and", "{first} and {last}", first, last);
    }

    /** This sentence and the next. */
    public Message then(Message next) {
        return Message.of("then", "{first} {next}", this, next);
    }

    public Phrase phrase() {
        return phrase;
    }

    private static String spell(double number, @Nullable String style) {
        if (style == null) {
            return Words.sum(number);
        }
        return style.equals(":up") ? Words.atLeast(number) : String.format(Locale.ROOT, "%,.0f", number);
    }

    /** A number is rounded as its text is. */
    private static Object datum(Object value, String text) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Double.valueOf(text.replace(",", ""));
        }
        return value instanceof Message part ? part.phrase : text;
    }

    @Override
    public int length() {
        return english.length();
    }

    @Override
    public char charAt(int index) {
        return english.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return english.subSequence(start, end);
    }

    @Override
    public String toString() {
        return english;
    }
}
