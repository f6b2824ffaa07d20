package org.covertour.io.export;

import java.util.Map;
import java.util.stream.Stream;
import org.covertour.io.language.Language;
import org.covertour.io.language.Phrases;

/** A workbook's sheets, headings and fixed values in one language. What has no phrase keeps its key. */
final class WorkbookWords {
    /** The columns whose values are codes and not a user's text, and where their phrases are. */
    private static final Map<String, String> CODED = Map.of(
            "status",
            "cell.",
            "role",
            "cell.",
            "level",
            "cell.",
            "travel",
            "cell.",
            "access",
            "cell.",
            "change",
            "change.",
            "leftOutWhy",
            "why.");

    private final Phrases phrases;
    private final ExportedPlans selection;

    WorkbookWords(ExportedPlans selection, Language language) {
        this.phrases = new Phrases(language);
        this.selection = selection;
    }

    String sheet(String table) {
        return phrases.find("sheet." + table).orElse(table);
    }

    /** In a phrase, {0} is the unit of a length, {1} that of a walk, and {2} that of the driving that a plan minimises. */
    String heading(String table, String column) {
        String metres = selection.district().onEarth() ? " (m)" : "";
        String walk = selection.walksInMinutes() ? " (min)" : metres;
        String drive = selection.first().result().scenario().drivesInMinutes() ? " (min)" : metres;
        return Stream.of("heading." + table + "." + column, "heading." + column)
                .filter(key -> phrases.find(key).isPresent())
                .findFirst()
                .map(key -> phrases.say(key, metres, walk, drive))
                .orElse(column);
    }

    String cell(String column, String text) {
        String prefix = CODED.get(column);
        return prefix == null
                ? text
                : phrases.find(prefix + text.replace(' ', '-')).orElse(text);
    }

    String dateFormat() {
        return phrases.say("cell.dateFormat");
    }

    /** It says who made a translation. */
    String credit() {
        return phrases.say("footer.credit");
    }
}
