package org.covertour.io.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.Stop;
import org.covertour.io.export.TeamDay;

/** The numbers that a sheet's stops have in its table and on its map, in the order of their first sessions. */
final class StopNumbers {
    private final SheetParts parts;
    private final Map<String, Integer> bySite = new LinkedHashMap<>();

    StopNumbers(SheetParts parts, List<TeamDay> days) {
        this.parts = parts;
        days.stream()
                .flatMap(day -> day.sessions().stream())
                .forEach(session -> bySite.putIfAbsent(session.stop().site().id(), bySite.size() + 1));
    }

    /** As in "3. Drass". */
    String label(PlannedSession session) {
        String site = session.stop().site().id();
        return bySite.get(site) + ". " + parts.site(site);
    }

    List<Stop> stops() {
        return bySite.keySet().stream().map(parts.view()::stopAt).toList();
    }

    void markOn(SheetMap map) {
        bySite.forEach((site, number) -> {
            Stop stop = parts.view().stopAt(site);
            if (stop.role() != Stop.Role.DEPOT) {
                map.mark(MapSymbol.STOP, stop.point(), parts.site(site), number);
            }
        });
    }
}
