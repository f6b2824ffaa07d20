package org.covertour.io.osm;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covertour.district.Boundary;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds an administrative area by its name, in any language. */
public final class OsmAreas {
    private static final Pattern NAME_KEY = Pattern.compile("((alt|official|short|int|loc)_)?name(:[\\w-]+)?");
    /** A name with the id that tells it from its namesakes. */
    private static final Pattern WITH_ID = Pattern.compile("(.+?)\\s*@\\s*([rw]-?\\d+)");

    /**
     * An area whose outline is whole.
     *
     * @param key what {@link #find} finds it by
     */
    public record Listed(String name, String key, @Nullable Integer level, Envelope box) {}

    private OsmAreas() {}

    /** The largest kinds of area first, and then by name. */
    public static List<Listed> list(OsmExtract extract) {
        OsmExtract.Selection found = extract.outlines(tags -> isAdministrative(tags) && tags.containsKey("name"));
        List<Listed> areas = new ArrayList<>();
        for (OsmFeature area : found.features()) {
            String name = area.tag("name").replaceFirst("(?s);.*", "").strip();
            String level = area.tag("admin_level");
            if (!name.isEmpty() && !found.incomplete().contains(area.id())) {
                areas.add(new Listed(
                        name,
                        name + "@" + area.id(),
                        level.matches("\\d{1,2}") ? Integer.valueOf(level) : null,
                        area.geometry().getEnvelopeInternal()));
            }
        }
        areas.sort(Comparator.comparing(Listed::level, Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
                .thenComparing(area -> fold(area.name())));
        return areas;
    }

    private static boolean isAdministrative(Map<String, String> tags) {
        return "administrative".equals(tags.get("boundary"));
    }

    public static Boundary find(OsmExtract extract, String wanted) {
        Matcher withId = WITH_ID.matcher(wanted.strip());
        String name = withId.matches() ? withId.group(1) : wanted.strip();
        String id = withId.matches() ? withId.group(2) : null;
        String folded = fold(name);
        Set<String> others = new TreeSet<>(
                Comparator.comparing((String other) -> !fold(other).contains(folded))
                        .thenComparing(other -> other));
        OsmExtract.Selection found = extract.outlines(tags -> {
            if (!isAdministrative(tags)) {
                return false;
            }
            Optional.ofNullable(tags.get("name")).ifPresent(others::add);
            return tags.entrySet().stream()
                    .filter(tag -> NAME_KEY.matcher(tag.getKey()).matches())
                    .flatMap(tag -> Stream.of(tag.getValue().split(";")))
                    .anyMatch(each -> fold(each).equals(folded));
        });
        List<OsmFeature> areas = found.features().stream()
                .filter(area -> id == null || area.id().equals(id))
                .toList();
        if (areas.isEmpty()) {
            throw refusal(
                    wanted,
                    "area-unknown",
                    Message.of("area-unknown", "the extract has no administrative area of this name.")
                            .then(
                                    others.isEmpty()
                                            ? Message.of("area-unknown.none", "It has none at all: give a box.")
                                            : Message.of(
                                                    "area-unknown.others",
                                                    "It has {areas}.",
                                                    Words.listed(List.copyOf(others)))));
        }
        if (areas.size() > 1) {
            throw refusal(
                    wanted,
                    "area-ambiguous",
                    Message.of(
                            "area-ambiguous",
                            "{count} areas have this name. Give one of {areas}.",
                            areas.size(),
                            Words.listed(areas.stream()
                                    .map(area -> "\"" + name + "@" + area.id() + "\" (admin level "
                                            + area.tag("admin_level") + ")")
                                    .toList())));
        }
        Geometry shape = areas.get(0).area();
        if (shape.isEmpty() || found.incomplete().contains(areas.get(0).id())) {
            throw refusal(
                    wanted,
                    "area-incomplete",
                    "its outline is not whole in this extract. Download a larger one, or give a box.");
        }
        return new Boundary(areas.get(0).name(), shape);
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[\\u0300-\\u036f\\s\\p{P}]", "")
                .toLowerCase(Locale.ROOT);
    }

    private static BadInputException refusal(String wanted, String code, CharSequence message) {
        return new BadInputException(Fault.inSetting("area", wanted, message).withCode(code));
    }
}
