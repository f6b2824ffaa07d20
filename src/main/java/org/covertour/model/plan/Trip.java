package org.covertour.model.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One round of one team, from its base and back.
 *
 * @param team the index of its kind among the problem's; 0 where there is one tour
 * @param member which team of that kind, from 1; 0 with no calendar
 * @param firstDay the working day on which it leaves, from 1; 0 with no calendar
 * @param start the site where it starts and ends: the team's base, or any stop of a tour that has none
 * @param visits in the order driven, and so of their days
 * @param nights the site where each day but the last ends
 */
public record Trip(int team, int member, int firstDay, int start, List<Visit> visits, List<Integer> nights) {
    public Trip {
        visits = List.copyOf(visits);
        nights = List.copyOf(nights);
    }

    /** With no calendar and the first kind of team: from the first of these sites through the others. */
    public static Trip through(int... sites) {
        return by(0, sites);
    }

    /** With no calendar: from the first of these sites through the others. */
    public static Trip by(int team, int[] sites) {
        return new Trip(
                team,
                0,
                0,
                sites[0],
                Arrays.stream(sites).skip(1).mapToObj(Visit::new).toList(),
                List.of());
    }

    /** The same trip by another member of its kind, or from another day. */
    public Trip on(int otherMember, int otherFirstDay) {
        return new Trip(team, otherMember, otherFirstDay, start, visits, nights);
    }

    /** The same trip where the sites have other indices. */
    public Trip renumbered(IntUnaryOperator index) {
        return new Trip(
                team,
                member,
                firstDay,
                index.applyAsInt(start),
                visits.stream()
                        .map(visit ->
                                new Visit(index.applyAsInt(visit.site()), visit.day(), visit.number(), visit.share()))
                        .toList(),
                nights.stream().map(index::applyAsInt).toList());
    }

    /** The same trip, with one session wherever it had several in a row for one visit on one day. */
    public Trip withSessionsJoined() {
        List<Visit> joined = new ArrayList<>();
        for (Visit visit : visits) {
            Visit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.site() == visit.site()
                    && last.day() == visit.day()
                    && last.number() == visit.number()) {
                joined.set(
                        joined.size() - 1,
                        new Visit(last.site(), last.day(), last.number(), last.share() + visit.share()));
            } else {
                joined.add(visit);
            }
        }
        return joined.size() == visits.size() ? this : new Trip(team, member, firstDay, start, joined, nights);
    }

    /** The same trip with its visits to these sites alone. */
    public Trip onlyAt(IntPredicate sites) {
        return new Trip(
                team,
                member,
                firstDay,
                start,
                visits.stream().filter(visit -> sites.test(visit.site())).toList(),
                nights);
    }

    public int dayCount() {
        return nights.size() + 1;
    }

    /** The start, and then the site of each visit. */
    public int[] sites() {
        int[] sites = new int[1 + visits.size()];
        Arrays.setAll(sites, at -> at == 0 ? start : visits.get(at - 1).site());
        return sites;
    }

    /** The visits of one of its days, from 0. */
    public List<Visit> visitsOn(int day) {
        return visits.stream().filter(visit -> visit.day() == day).toList();
    }

    /** The sites that one of its days passes, from where the day begins to where it ends. */
    public int[] path(int day) {
        IntStream.Builder sites = IntStream.builder().add(day == 0 ? start : nights.get(day - 1));
        visitsOn(day).forEach(visit -> sites.add(visit.site()));
        return sites.add(day == nights.size() ? start : nights.get(day)).build().toArray();
    }

    /** Its sessions, as they are announced. */
    public List<Session> sessions() {
        return visits.stream()
                .map(visit -> new Session(visit.site(), team, member, firstDay + visit.day()))
                .toList();
    }
}
