package org.covertour.io.json;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TextFiles;
import org.covertour.io.read.Warnings;
import org.covertour.io.text.Flags;
import org.covertour.io.text.LengthUnit;
import org.covertour.io.text.Names;
import org.covertour.io.text.NumberText;
import org.jspecify.annotations.Nullable;

/** Typed access to a JSON object. A value of the wrong type is a fault with its place, and reads as absent. */
public final class Members {
    private final Map<String, ? extends @Nullable Object> values;
    private final InputPlace place;
    private final Faults faults;

    Members(Map<String, ? extends @Nullable Object> values, InputPlace place, Faults faults) {
        this.values = values;
        this.place = place;
        this.faults = faults;
    }

    /** Reads a whole document, and throws all the faults that the interpretation finds. */
    static <T> T read(String file, Reader text, Function<Members, T> interpret) {
        Reading reading = Reading.within(ReadLimits.unbounded());
        Map<String, @Nullable Object> values = DamagedFiles.reading(
                file,
                "JSON",
                () -> JsonInput.parse(file, text, reading.budget(), json -> {
                    Map<String, @Nullable Object> members = JsonInput.members(file, json, reading.budget());
                    JsonInput.expectEnd(file, json);
                    return members;
                }));
        T result = interpret.apply(new Members(values, InputPlace.of(file), reading.faults()));
        reading.faults().throwIfAny();
        return result;
    }

    /** A user's file, in any encoding. */
    static <T> T read(InputFile file, Function<Members, T> interpret) {
        Reader text = DamagedFiles.reading(file.name(), "JSON", () -> TextFiles.open(file, null, new Warnings()));
        return read(file.name(), text, interpret);
    }

    /** No bytes at all count as an empty object. */
    public static <T> T read(String file, byte[] document, Function<Members, T> interpret) {
        String text = TextFiles.decode(document);
        return read(file, new StringReader(text.isBlank() ? "{}" : text), interpret);
    }

    public Set<String> keys() {
        return values.keySet();
    }

    /** True for an explicit null too. */
    boolean has(String key) {
        return values.containsKey(key);
    }

    public @Nullable Object raw(String key) {
        return values.get(key);
    }

    public void fault(String key, CharSequence message) {
        Object value = raw(key);
        faults.add(place.field(key, value instanceof Map || value instanceof List ? null : value), message);
    }

    /** A fault in one item of a list. */
    void fault(String key, String item, CharSequence message) {
        faults.add(place.field(key, item), message);
    }

    void require(String... keys) {
        for (String key : keys) {
            if (raw(key) == null) {
                fault(key, "it is missing.");
            }
        }
    }

    /** A key that is misspelt would otherwise change the plan without a word. */
    public void allowOnly(Collection<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                fault(
                        key,
                        Names.alike(key, known)
                                .map(meant -> "this is not a known key. Did you mean " + meant + "?")
                                .orElse("this is not a known key. Use " + Names.list(known, "or") + "."));
            }
        }
    }

    /** A number counts as its digits, so that ids may be written either way. */
    public @Nullable String text(String key) {
        Object value = raw(key);
        if (value == null || value instanceof String || value instanceof Numeral) {
            return value == null ? null : value.toString();
        }
        fault(key, "it must be text.");
        return null;
    }

    public String text(String key, String otherwise) {
        return Objects.requireNonNullElse(text(key), otherwise);
    }

    @Nullable
    Double number(String key) {
        Object value = raw(key);
        if (value == null) {
            return null;
        }
        double number = value instanceof Numeral numeral
                ? Double.parseDouble(numeral.text())
                : value instanceof Number given
                        ? given.doubleValue()
                        : NumberText.of(value.toString()).inJson();
        if (Double.isFinite(number)) {
            return number;
        }
        fault(key, "it must be a number, such as 1200 or 0.5.");
        return null;
    }

    double number(String key, double otherwise) {
        return Objects.requireNonNullElse(number(key), otherwise);
    }

    /** A number, or text such as 5km, which gives metres. */
    @Nullable
    Double length(String key) {
        if (raw(key) instanceof String text && Double.isNaN(NumberText.of(text).inJson())) {
            Double metres = LengthUnit.parse(text).orElse(null);
            if (metres == null) {
                fault(key, "it must be a distance, such as 5km, 3mi or 800 (metres).");
            }
            return metres;
        }
        return number(key);
    }

    @Nullable
    Integer whole(String key) {
        Double number = number(key);
        if (number != null && number != number.intValue()) {
            fault(key, "it must be a whole number, of at most nine digits.");
            return null;
        }
        return number == null ? null : number.intValue();
    }

    /** Text, or a list as text with commas, as a parser reads it that throws {@link IllegalArgumentException}. */
    <T> @Nullable T parsed(String key, Function<String, T> parser) {
        Object value = raw(key);
        try {
            return value == null ? null : parser.apply(value.toString());
        } catch (IllegalArgumentException e) {
            fault(key, String.valueOf(e.getMessage()));
            return null;
        }
    }

    @Nullable
    Boolean optionalFlag(String key) {
        return raw(key) == null ? null : flag(key);
    }

    public boolean flag(String key) {
        Object value = raw(key);
        Boolean flag = value == null ? Boolean.FALSE : Flags.parse(value.toString());
        if (flag == null) {
            fault(key, "it must be true or false.");
        }
        return Boolean.TRUE.equals(flag);
    }

    public <T> @Nullable T choice(String key, List<T> choices, Function<T, String> spelling) {
        String text = text(key);
        for (T choice : choices) {
            if (text != null && spelling.apply(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        if (text != null) {
            fault(key, "it must be " + Names.list(choices.stream().map(spelling).toList(), "or") + ".");
        }
        return null;
    }

    /** Empty if it is absent. */
    public Members object(String key) {
        return nested(raw(key), key, key);
    }

    /** A lone value counts as a list of one. */
    List<?> list(String key) {
        Object value = raw(key);
        return value == null ? List.of() : value instanceof List<?> items ? items : List.of(value);
    }

    public List<String> texts(String key) {
        return texts(key, list(key));
    }

    /** The items, which stand somewhere under the key. */
    List<String> texts(String key, List<?> items) {
        if (!items.stream().allMatch(item -> item instanceof String || item instanceof Numeral)) {
            fault(key, "it must be a list of texts, such as [\"a\", \"b\"].");
        }
        return items.stream().map(String::valueOf).toList();
    }

    List<Integer> wholes(String key) {
        return list(key).stream()
                .map(item -> new Members(Map.of(key, item == null ? "null" : item), place, faults).whole(key))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Each a number, or text such as 5km. */
    List<Double> lengths(String key) {
        List<Double> lengths = new ArrayList<>();
        for (Object item : list(key)) {
            Double length = new Members(Map.of(key, item == null ? "null" : item), place, faults).length(key);
            if (length != null) {
                lengths.add(length);
            }
        }
        return lengths;
    }

    /** Every member of this object as {@code read} gives it, in order. Those that give null are left out. */
    <T> Map<String, T> each(BiFunction<Members, String, @Nullable T> read) {
        Map<String, T> all = new LinkedHashMap<>();
        for (String key : keys()) {
            T value = read.apply(this, key);
            if (value != null) {
                all.put(key, value);
            }
        }
        return all;
    }

    List<Members> objects(String key) {
        List<Members> objects = new ArrayList<>();
        for (Object item : list(key)) {
            objects.add(nested(item, key, key + " " + (objects.size() + 1)));
        }
        return objects;
    }

    @SuppressWarnings("unchecked") // JSON keys are always text.
    private Members nested(@Nullable Object value, String key, String label) {
        if (value != null && !(value instanceof Map)) {
            fault(key, "it must be an object, between { and }.");
        }
        InputPlace inner = place.at(place.row() == null ? label : place.row() + ", " + label);
        return new Members(value instanceof Map ? (Map<String, Object>) value : Map.of(), inner, faults);
    }
}
