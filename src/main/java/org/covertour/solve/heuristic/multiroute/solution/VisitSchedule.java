package org.covertour.solve.heuristic.multiroute.solution;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The days of each stop's visits. They always keep the stop's pattern, also while a session is in no trip; so one
 * session can be moved by looking at the visits before and after it alone. A visit's first session sets its day.
 */
public final class VisitSchedule {
    /** Once some days are found, no other first day is tried after so many steps. */
    private static final int MOST_STEPS = 2000;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final SessionLayout layout;
    private final Commitments commitments;
    private final SessionTable sessions;
    private final int dayCount;
    private final Trail.Ints visitCount;
    private final Trail.Ints days;

    // The days on which the session in focus may fall.
    private int earliest;
    private int latest;
    private boolean[] open;
    private final boolean[] chosenDays;

    private final double[] least;
    private final int[] before;
    private final int[] found;
    private int steps;

    VisitSchedule(SearchInstance instance, Trail trail, SessionTable sessions) {
        this.sessions = sessions;
        layout = instance.layout;
        commitments = instance.commitments;
        dayCount = instance.teams.dayCount;
        visitCount = trail.ints(instance.siteCount, 1);
        days = trail.ints(layout.visitStart[instance.siteCount], 1);
        chosenDays = new boolean[dayCount + 1];
        open = chosenDays;
        found = new int
                [IntStream.range(0, instance.siteCount)
                        .map(site -> layout.rule(site).mostVisits())
                        .max()
                        .orElse(1)];
        least = new double[found.length * (dayCount + 1)];
        before = new int[least.length];
    }

    public int visitCount(int site) {
        return visitCount.get(site);
    }

    public int day(int site, int visit) {
        return days.get(layout.visitStart[site] + visit);
    }

    public int earliest() {
        return earliest;
    }

    public int latest() {
        return latest;
    }

    /** For the session or site in focus. */
    public boolean allows(int day) {
        return day >= earliest && day <= latest && open[day];
    }

    /** A random day of those in focus, or the given one if there is none. */
    public int anyDay(SplittableRandom random, int otherwise) {
        int count = latest - earliest + 1;
        int offset = count > 1 ? random.nextInt(count) : 0;
        for (int tried = 0; tried < count; tried++) {
            if (open[earliest + (offset + tried) % count]) {
                return earliest + (offset + tried) % count;
            }
        }
        return otherwise;
    }

    /** Allows any day on which the site can hold a session. */
    public void focusOnSite(int site) {
        earliest = 1;
        latest = dayCount;
        open = layout.rule(site).open();
    }

    /** Allows the days on which the session can fall while the site's others stay. */
    public void focusOn(int session) {
        int site = sessions.site.get(session);
        focusOnSite(site);
        SessionLayout.DayRule rule = layout.rule(site);
        if (rule.independent()) {
            return;
        }
        int visit = sessions.visit.get(session);
        int last = visitCount(site) - 1;
        if (!setsDay(session)) {
            earliest = day(site, visit);
            latest = visit < last ? day(site, visit + 1) - 1 : dayCount;
            return;
        }
        if (rule.choices().length > 0) {
            focusOnChoices(site, visit, rule);
        } else {
            int prior = visit > 0 ? day(site, visit - 1) : day(site, last) - dayCount;
            int following = visit < last ? day(site, visit + 1) : day(site, 0) + dayCount;
            earliest = Math.max(1, Math.max(prior + rule.leastGap(), following - rule.mostGap()));
            latest = Math.min(dayCount, Math.min(prior + rule.mostGap(), following - rule.leastGap()));
        }
        Commitments.FrozenVisit frozen = commitments.frozenVisit(site, visit - 1);
        earliest = Math.max(earliest, frozen == null ? 1 : frozen.lastDay() + 1);
        for (int other = session - 1;
                other >= sessions.first(site) && sessions.visit.get(other) == visit - 1;
                other--) {
            earliest = Math.max(earliest, sessions.isPlaced(other) ? sessions.day.get(other) + 1 : 1);
        }
        for (int other = session + 1; other < sessions.end(site) && sessions.visit.get(other) == visit; other++) {
            latest = Math.min(latest, sessions.isPlaced(other) ? sessions.day.get(other) : dayCount);
        }
    }

    private void focusOnChoices(int site, int visit, SessionLayout.DayRule rule) {
        Arrays.fill(chosenDays, false);
        for (int[] choice : rule.choices()) {
            boolean same = choice.length == visitCount(site);
            for (int other = 0; same && other < choice.length; other++) {
                same = other == visit || choice[other] == day(site, other);
            }
            if (same) {
                chosenDays[choice[visit]] = open[choice[visit]];
            }
        }
        open = chosenDays;
    }

    private boolean setsDay(int session) {
        int site = sessions.site.get(session);
        int visit = sessions.visit.get(session);
        return (session == sessions.first(site) || sessions.visit.get(session - 1) != visit)
                && commitments.frozenVisit(site, visit) == null;
    }

    void placed(int session, int day) {
        int site = sessions.site.get(session);
        if (!layout.rule(site).independent() && setsDay(session)) {
            days.set(layout.visitStart[site] + sessions.visit.get(session), day);
        }
    }

    /** Gives a site that has no session in a trip the days that cost least in all. Returns whether any days suit. */
    public boolean choose(int site, double[] costs, SplittableRandom random) {
        SessionLayout.DayRule rule = layout.rule(site);
        int[] best = null;
        double cheapest = NEVER;
        int options = rule.choices().length > 0 ? rule.choices().length : Math.min(dayCount, rule.mostGap());
        int offset = random.nextInt(options);
        steps = 0;
        for (int tried = 0; tried < options && (best == null || steps < MOST_STEPS); tried++) {
            int option = (offset + tried) % options;
            double cost = rule.choices().length > 0
                    ? cost(site, rule.choices()[option], costs)
                    : spaceFrom(site, option + 1, costs, cheapest);
            if (cost < cheapest) {
                cheapest = cost;
                best = rule.choices().length > 0 ? rule.choices()[option] : found;
            }
        }
        if (best == null) {
            return false;
        }
        visitCount.set(site, rule.choices().length > 0 ? best.length : rule.mostVisits());
        for (int visit = 0; visit < visitCount(site); visit++) {
            days.set(layout.visitStart[site] + visit, best[visit]);
        }
        return true;
    }

    /** For a site whose sessions will all be placed anew, on days that keep its pattern. */
    public void setVisitCount(int site, int count) {
        visitCount.set(site, count);
    }

    /** Takes these days as they are. They must keep the site's pattern. */
    void set(int site, int[] visitDays) {
        visitCount.set(site, visitDays.length);
        for (int visit = 0; visit < visitDays.length; visit++) {
            days.set(layout.visitStart[site] + visit, visitDays[visit]);
        }
    }

    private double cost(int site, int[] choice, double[] costs) {
        double cost = choice.length < commitments.frozenVisitCount(site) ? NEVER : 0;
        for (int visit = 0; visit < choice.length; visit++) {
            cost += cost(site, visit, choice[visit], costs);
        }
        return cost;
    }

    private double cost(int site, int visit, int day, double[] costs) {
        Commitments.FrozenVisit frozen = commitments.frozenVisit(site, visit);
        if (frozen != null) {
            return day == frozen.firstDay() ? 0 : NEVER;
        }
        return costs[day];
    }

    /**
     * The cheapest evenly spaced days from a first one, as a shortest path through the visits. They go into {@link #found}
     * if they cost less than the limit.
     */
    private double spaceFrom(int site, int first, double[] costs, double limit) {
        SessionLayout.DayRule rule = layout.rule(site);
        int visits = rule.mostVisits();
        least[first] = cost(site, 0, first, costs);
        int from = first;
        int to = least[first] < limit ? first : 0;
        for (int visit = 1; visit < visits && from <= to; visit++) {
            // The gaps that are left must lead round to the first day again.
            int low = Math.max(from + rule.leastGap(), first + dayCount - (visits - visit) * rule.mostGap());
            int high = Math.min(
                    Math.min(dayCount, to + rule.mostGap()), first + dayCount - (visits - visit) * rule.leastGap());
            for (int day = low; day <= high; day++) {
                int cell = visit * (dayCount + 1) + day;
                least[cell] = NEVER;
                for (int prior = Math.max(from, day - rule.mostGap());
                        prior <= Math.min(to, day - rule.leastGap());
                        prior++, steps++) {
                    if (least[(visit - 1) * (dayCount + 1) + prior] < least[cell]) {
                        least[cell] = least[(visit - 1) * (dayCount + 1) + prior];
                        before[cell] = prior;
                    }
                }
                least[cell] += cost(site, visit, day, costs);
            }
            from = low;
            to = high;
        }
        double cheapest = limit;
        for (int last = from; last <= to; last++) {
            if (least[(visits - 1) * (dayCount + 1) + last] < cheapest) {
                cheapest = least[(visits - 1) * (dayCount + 1) + last];
                found[visits - 1] = last;
            }
        }
        for (int visit = visits - 1; visit > 0 && cheapest < limit; visit--) {
            found[visit - 1] = before[visit * (dayCount + 1) + found[visit]];
        }
        return cheapest;
    }
}
