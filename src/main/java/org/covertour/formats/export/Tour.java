package org.covertour.formats.export;

import java.util.List;
import org.covertour.geo.Itinerary;
import org.covertour.model.ResultPlan;

/**
 * One team's route under one plan.
 *
 * @param number counted from 1
 */
record Tour(int plan, int number, ResultPlan.Route figures, Itinerary.Route way, List<Stop> stops) {
    /** As on the page: dark enough to carry a white number. */
    private static final List<String> COLOURS =
            List.of("17406b", "b8500a", "8855cc", "667744", "996677", "553322", "5577aa", "773300");

    /** As six hexadecimal digits of red, green and blue. */
    String colour() {
        return COLOURS.get((number - 1) % COLOURS.size());
    }
}
