package org.covertour.model.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Travel;

/** A session that a person hands to another team or day. Its site stays. */
public record SessionMove(Session from, Session to) {
    /**
     * The plan with the session where it lengthens that team's day least, or on a day trip of its own if the team is free. It may
     * break rules.
     *
     * @throws BadInputException if the plan does not hold the session
     */
    public Plan applyTo(Problem problem, Plan plan) {
        List<Trip> trips = new ArrayList<>(plan.trips());
        int source = IntStream.range(0, trips.size())
                .filter(index -> trips.get(index).sessions().contains(from))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Fault.inSetting(
                        "moves",
                        problem.sites().get(from.site()).id(),
                        Message.of("no-such-session", "the plan has no session there with that team on that day."))));
        Trip left = trips.get(source);
        List<Visit> rest = new ArrayList<>(left.visits());
        Visit moved = rest.remove(left.sessions().indexOf(from));
        trips.set(source, withVisits(left, rest));
        int target = IntStream.range(0, trips.size())
                .filter(index -> takesIn(trips.get(index)))
                .findFirst()
                .orElse(trips.size());
        if (target == trips.size()) {
            trips.add(new Trip(
                    to.team(),
                    to.member(),
                    to.day(),
                    problem.teams().get(to.team()).base().site(),
                    List.of(),
                    List.of()));
        }
        trips.set(target, inserted(problem.travel(), trips.get(target), moved));
        trips.set(source, shortened(trips.get(source), moved.day()));
        trips.removeIf(trip -> trip.visits().isEmpty());
        return plan.withTrips(renumbered(trips));
    }

    private boolean takesIn(Trip trip) {
        return trip.team() == to.team()
                && trip.member() == to.member()
                && trip.firstDay() <= to.day()
                && to.day() < trip.firstDay() + trip.dayCount();
    }

    private Trip inserted(Travel travel, Trip trip, Visit moved) {
        int day = to.day() - trip.firstDay();
        int[] path = trip.path(day);
        int leg = IntStream.range(0, path.length - 1)
                .boxed()
                .min(Comparator.comparingDouble(at -> travel.cost(path[at], to.site())
                        + travel.cost(to.site(), path[at + 1])
                        - travel.cost(path[at], path[at + 1])))
                .orElseThrow();
        List<Visit> visits = new ArrayList<>(trip.visits());
        visits.add(
                (int) visits.stream().filter(visit -> visit.day() < day).count() + leg,
                new Visit(to.site(), day, moved.number(), moved.share()));
        return withVisits(trip, visits);
    }

    /** A first or last day that has lost its only session is no longer spent. */
    private static Trip shortened(Trip trip, int day) {
        int nights = trip.nights().size();
        if (nights == 0 || !trip.visitsOn(day).isEmpty() || (day > 0 && day < nights)) {
            return trip;
        }
        int shift = day == 0 ? 1 : 0;
        return new Trip(
                trip.team(),
                trip.member(),
                trip.firstDay() + shift,
                trip.start(),
                trip.visits().stream()
                        .map(visit -> new Visit(visit.site(), visit.day() - shift, visit.number(), visit.share()))
                        .toList(),
                trip.nights().subList(shift, nights - 1 + shift));
    }

    /** A stop's visits are numbered in the order of their days, which the move may have changed. */
    private List<Trip> renumbered(List<Trip> trips) {
        Map<Integer, Integer> firstDays = new TreeMap<>();
        trips.forEach(trip -> trip.visits().stream()
                .filter(visit -> visit.site() == to.site())
                .forEach(visit -> firstDays.merge(visit.number(), trip.firstDay() + visit.day(), Math::min)));
        List<Integer> order = firstDays.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return trips.stream()
                .map(trip -> withVisits(
                        trip,
                        trip.visits().stream()
                                .map(visit -> visit.site() == to.site()
                                        ? new Visit(
                                                visit.site(),
                                                visit.day(),
                                                1 + order.indexOf(visit.number()),
                                                visit.share())
                                        : visit)
                                .toList()))
                .toList();
    }

    private static Trip withVisits(Trip trip, List<Visit> visits) {
        return new Trip(trip.team(), trip.member(), trip.firstDay(), trip.start(), visits, trip.nights());
    }
}
