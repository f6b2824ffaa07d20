package org.covertour.io.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.result.ResultPlan;
import org.jspecify.annotations.Nullable;

/**
 * One team of a plan. Outside a fleet, each route is a team.
 *
 * @param number counted from 1 over the plan
 * @param kind the id of its kind; null outside a fleet
 * @param member which team of that kind, from 1; 0 outside a fleet
 * @param name its kind, with its number if the kind has several at work; null outside a fleet
 * @param base the id of the site where its trips begin
 */
public record FieldTeam(
        int number,
        @Nullable String kind,
        int member,
        @Nullable String name,
        String base,
        String baseName) {
    /** As on the page: dark enough to carry a white number. */
    private static final List<String> COLOURS =
            List.of("17406b", "b8500a", "8855cc", "667744", "996677", "553322", "5577aa", "773300");

    /** As six hexadecimal digits of red, green and blue. */
    public String colour() {
        return COLOURS.get((number - 1) % COLOURS.size());
    }

    /** Whether it is a fleet's, and its name does not already say where it is based. */
    public boolean needsBaseName() {
        return name != null
                && !baseName.isEmpty()
                && !(" " + name + " ").toLowerCase(Locale.ROOT).contains(" " + baseName.toLowerCase(Locale.ROOT) + " ");
    }

    /** The team of each route, numbered as {@link Workload#byTeam} has them. */
    static List<FieldTeam> ofRoutes(List<ResultPlan.Route> routes, SiteNames names) {
        Map<String, Integer> members = new HashMap<>();
        int[] memberOfRoute = new int[routes.size()];
        for (int at = 0; at < routes.size(); at++) {
            ResultPlan.Route route = routes.get(at);
            if (route.team() != null) {
                memberOfRoute[at] = route.member() > 0 ? route.member() : members.getOrDefault(route.team(), 0) + 1;
                members.merge(route.team(), memberOfRoute[at], Math::max);
            }
        }
        Map<List<Object>, FieldTeam> teams = new HashMap<>();
        List<FieldTeam> ofRoutes = new ArrayList<>();
        for (int at = 0; at < routes.size(); at++) {
            String kind = routes.get(at).team();
            String base = routes.get(at).stops().get(0);
            int member = memberOfRoute[at];
            String name = kind == null ? null : name(kind, members.getOrDefault(kind, 0) > 1 ? member : 0, base);
            FieldTeam fresh = new FieldTeam(teams.size() + 1, kind, member, name, base, names.of(base));
            ofRoutes.add(teams.computeIfAbsent(kind == null ? List.of(at) : List.of(kind, member), unused -> fresh));
        }
        return ofRoutes;
    }

    static String name(String kind, int member, String base) {
        return TeamType.name(kind, base) + (member > 0 ? " " + member : "");
    }
}
