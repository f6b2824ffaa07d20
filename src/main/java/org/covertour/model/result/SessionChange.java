package org.covertour.model.result;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A session that was added, dropped or moved.
 *
 * @param from null if it was added
 * @param to null if it was dropped
 */
public record SessionChange(
        String site, @Nullable Slot from, @Nullable Slot to) {
    /** Who holds a session, and when. */
    public record Slot(
            String team, int member, int day, @Nullable LocalDate date) {
        /** A holiday renumbers the days after it, so dates decide where there are any. */
        boolean same(Slot other) {
            boolean sameDay = (date != null && other.date != null) ? date.equals(other.date) : day == other.day;
            return sameDay && member == other.member && team.equals(other.team);
        }
    }

    /** {@code added}, {@code dropped} or {@code moved}. */
    public String change() {
        return from == null ? "added" : to == null ? "dropped" : "moved";
    }

    /** At each site, the sessions that did not stay are paired in the order of their days. */
    public static List<SessionChange> between(List<ResultPlan.Route> before, List<ResultPlan.Route> after) {
        Map<String, List<Slot>> old = slots(before);
        Map<String, List<Slot>> now = slots(after);
        List<SessionChange> changes = new ArrayList<>();
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().forEach(site -> {
            List<Slot> added = new ArrayList<>(now.getOrDefault(site, List.of()));
            List<Slot> gone = new ArrayList<>();
            for (Slot slot : old.getOrDefault(site, List.of())) {
                added.stream().filter(slot::same).findFirst().ifPresentOrElse(added::remove, () -> gone.add(slot));
            }
            for (int at = 0; at < Math.max(gone.size(), added.size()); at++) {
                changes.add(new SessionChange(
                        site, at < gone.size() ? gone.get(at) : null, at < added.size() ? added.get(at) : null));
            }
        });
        return changes;
    }

    private static Map<String, List<Slot>> slots(List<ResultPlan.Route> routes) {
        Map<String, List<Slot>> slots = new LinkedHashMap<>();
        for (ResultPlan.Route route : routes) {
            for (TripDay day : route.days()) {
                Slot slot = new Slot(String.valueOf(route.team()), route.member(), day.day(), day.date());
                day.sessions().stream()
                        .map(TripDay.HeldSession::site)
                        .distinct()
                        .forEach(stop -> slots.computeIfAbsent(stop, site -> new ArrayList<>())
                                .add(slot));
            }
        }
        slots.values().forEach(list -> list.sort(Comparator.comparingInt(Slot::day)));
        return slots;
    }
}
