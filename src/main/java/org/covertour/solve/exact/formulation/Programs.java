package org.covertour.solve.exact.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Travel;
import org.covertour.solve.exact.program.Covers;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.Links;
import org.covertour.solve.exact.program.PooledTeams;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.TaskBound;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Turns one problem's tasks into programs, and keeps what they share: reductions, variables and cuts.
 *
 * <p>A single tour of one or two stops has no two different legs at a stop, and allowing for it would weaken every
 * row. So such tours are tried one by one where the task is plain, and otherwise get a program of their own.
 */
public final class Programs {
    private static final int SHORTEST_TOUR = 3;

    private final Problem problem;
    private final int mostDenseSites;

    // Two threads may both work these out. That is better than one waiting on a lock, deaf to its halt.
    private volatile @Nullable Covers covers;
    private volatile @Nullable Legs legs;
    private volatile @Nullable Links links;
    private volatile @Nullable RadialBound radial;

    /** The latest cuts that hold for every goal, by the variables that they name. */
    private final Map<Kind, List<LinearRow>> sharedCuts = new ConcurrentHashMap<>();

    private record Kind(boolean legs, boolean links) {
        Kind(Program program) {
            this(program.hasLegs(), program.links != null);
        }
    }

    public Programs(Problem problem) {
        this(problem, Legs.MOST_SITES);
    }

    /** With more sites than so many, the programs have only the short legs, and give only bounds. */
    public Programs(Problem problem, int mostDenseSites) {
        this.mostDenseSites = mostDenseSites;
        this.problem = problem;
    }

    /** Programs that together hold every plan better than the task's best; none if it has none or is too large. */
    public List<Program> of(Task task, Halt halt) {

        Covers known = covers(halt);
        boolean needsLegs = Formulation.needsLegs(task);
        boolean byRadius = problem.calendar() != null || (problem.siteCount() > mostDenseSites && hasShortTrips(task));
        Legs all = needsLegs && !byRadius ? legs(halt) : Legs.NONE;
        boolean oneTour = all.count() > 0 && all.hub == Legs.NO_HUB;
        int least = StopCount.least(problem, known);
        int fewest = Math.max(least, known.leastStops());
        int most = StopCount.most(problem);
        if (oneTour && task.plain()) {
            ShortTours.offerBest(task, known, halt);
        }
        boolean pairs = oneTour && !task.plain() && fewest < SHORTEST_TOUR && fewest <= most;
        boolean free = !byRadius && Formulation.allocatesFreely(task);
        if ((pairs || !free) && problem.coverage().linkCount() > Links.MOST) {
            return List.of();
        }
        boolean modelled = ModelledRules.all(problem) && PooledTeams.exact(problem);
        TaskBound taskBound = new TaskBound(task, pairs ? 2 : 1);
        List<Program> programs = new ArrayList<>();
        if (pairs) {
            Program.Part part = new Program.Part(taskBound, 1, least, Math.min(most, SHORTEST_TOUR - 1), modelled);
            Formulation formulation = new Formulation(task, links(halt), Legs.NONE, all.longest, null);
            programs.add(new Program(part, known, Legs.NONE, formulation.contents(), step(task, all)));
        }
        int minStops = Math.max(least, oneTour ? SHORTEST_TOUR : 0);
        if (Math.max(minStops, fewest) > most) {
            taskBound.raise(0, Double.POSITIVE_INFINITY);
        } else {
            Formulation formulation = free
                    ? Formulation.free(task, known, halt)
                    : new Formulation(task, links(halt), all, Double.NaN, byRadius ? radial(halt) : null);
            if (!problem.teams().isEmpty() && all.count() > 0 && !all.sparse()) {
                formulation.addTeams(new PooledTeams(problem), all, known, fewest, halt);
            }
            boolean complete = modelled && (!needsLegs || (all.count() > 0 && !all.sparse()));
            Program.Part part = new Program.Part(taskBound, 0, minStops, most, complete);
            programs.add(new Program(part, known, all, formulation.contents(), complete ? step(task, all) : 0));
        }
        programs.forEach(program -> program.publish(0));
        return programs;
    }

    public List<LinearRow> sharedCuts(Program program) {
        return sharedCuts.getOrDefault(new Kind(program), List.of());
    }

    /** Soft covers are numbered afresh for each goal, unless they are those of the links. */
    public void share(Program program, List<LinearRow> cuts) {
        if (!cuts.isEmpty()) {
            sharedCuts.put(
                    new Kind(program),
                    cuts.stream()
                            .filter(row -> !row.local && (program.links != null || row.extras.size() == 0))
                            .toList());
        }
    }

    private double step(Task task, Legs all) {
        return task.goal().norm() == null ? CostStep.of(problem, task.goal().prices(), all) : 0;
    }

    private Covers covers(Halt halt) {
        Covers known = covers;
        if (known == null) {
            known = new Covers(problem, halt);
            covers = known;
        }
        return known;
    }

    private Legs legs(Halt halt) {
        Legs known = legs;
        if (known == null) {
            int root = covers(halt).root;
            known = problem.siteCount() <= mostDenseSites
                    ? new Legs(problem, halt)
                    : root >= 0 ? Legs.near(problem, root, halt) : Legs.NONE;
            legs = known;
        }
        return known;
    }

    /** The short legs know no limit on a trip, so they say little where most of the driving is to and from the base. */
    private static boolean hasShortTrips(Task task) {
        Candidate best = task.best();
        if (best == null || task.problem().teams().isEmpty()) {
            return false;
        }
        Travel travel = task.problem().travel();
        double all = 0;
        double outAndBack = 0;
        for (int trip = 0; trip < best.plan().routeCount(); trip++) {
            int[] route = best.plan().route(trip);
            all += IntStream.range(0, route.length)
                    .mapToDouble(at -> travel.cost(route[at], route[(at + 1) % route.length]))
                    .sum();
            outAndBack += 2
                    * Arrays.stream(route)
                            .skip(1)
                            .mapToDouble(site -> travel.cost(route[0], site))
                            .average()
                            .orElse(0);
        }
        return 2 * outAndBack > all;
    }

    private RadialBound radial(Halt halt) {
        RadialBound known = radial;
        if (known == null) {
            known = new RadialBound(links(halt), halt);
            radial = known;
        }
        return known;
    }

    private Links links(Halt halt) {
        Links known = links;
        if (known == null) {
            known = new Links(problem, covers(halt), halt);
            links = known;
        }
        return known;
    }
}
