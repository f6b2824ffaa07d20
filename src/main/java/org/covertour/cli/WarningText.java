package org.covertour.cli;

import java.io.PrintWriter;
import java.util.List;
import org.covertour.model.Warning;

/** Prints warnings with their first few places. The result's JSON has them all. */
final class WarningText {
    private static final int PLACES_SHOWN = 3;

    private WarningText() {}

    static void print(List<Warning> warnings, PrintWriter err) {
        for (Warning warning : warnings) {
            Text.wrap("Warning: " + warning.message()).forEach(err::println);
            List<String> places = warning.where().stream().limit(PLACES_SHOWN).toList();
            places.forEach(place -> err.println("  - " + Text.printable(place)));
            if (!places.isEmpty() && warning.count() > places.size()) {
                err.println("  - and " + Text.number(warning.count() - places.size()) + " more");
            }
        }
    }
}
