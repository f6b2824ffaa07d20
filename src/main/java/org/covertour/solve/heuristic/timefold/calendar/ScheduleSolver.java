package org.covertour.solve.heuristic.timefold.calendar;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.analysis.ScoreAnalysis;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.ScoreAnalysisFetchPolicy;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.RuinRecreateMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.solve.heuristic.timefold.SolverSetUp;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * Timefold's hill climbing over its own moves, from the teams and days that the trips came with. Most valid moves leave
 * the score as it is, and those are taken too, so it wanders far without ever getting worse. First it packs the trips into as few teams as it can, and then it evens the work among those. Evening
 * first would spread the trips over the very teams that could be spared.
 */
public final class ScheduleSolver {

    // Moves for each trip.
    private static final long MENDING_MOVES = 1_000;
    private static final long FITTING_MOVES = 50;
    private static final long PACKING_MOVES = 1_000;
    private static final long EVENING_MOVES = 200;

    private static final long MOST_MOVES = 500_000;
    private static final double PACKING_SHARE = 0.7;
    private static final double RUIN_SHARE = 0.005;

    /** Recreating a trip tries each of its slots. */
    private static final int MOST_SLOTS_FOR_RUINS = 400;

    /** A host's rule may call for up to so many times the teams that the trips came with. */
    private static final int MORE_TEAMS_FOR_A_HOST = 5;

    private static final List<String> BUT_EVEN_WORK = List.of(ScheduleLevel.EVEN_WORK.code);
    private static final Executor SOON = CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS, Runnable::run);

    private final Map<String, ScheduleLevel> hosts = new LinkedHashMap<>();
    private final SolverFactory<Schedule> search;
    private final SolverFactory<Schedule> searchWithRuins;
    private final DayAnalysis analysis;

    /** This takes about a second, and the outcome is safe for several threads: keep it.
     *
     * @param added constraints over {@link ScheduledTrip}, at the hosts' two {@linkplain ScheduleLevel levels} */
    public ScheduleSolver(List<ConstraintProvider> added, EnvironmentMode mode) {
        ConstraintProvider constraints = SolverSetUp.together(List.<ConstraintProvider>of(
                new ScheduleConstraints(),
                factory -> noted(SolverSetUp.together(added).defineConstraints(factory))));
        search = SolverSetUp.factory(config(mode).withPhases(climbing(smallMoves())), constraints);
        searchWithRuins = SolverSetUp.factory(config(mode).withPhases(climbing(withRuins())), constraints);
        CustomPhaseConfig trials = SolverSetUp.<Schedule>repeating(
                director -> director.getWorkingSolution().step(director));
        analysis = new DayAnalysis(SolverSetUp.factory(config(mode).withPhases(trials), constraints), hosts);
    }

    /** With the model's constraints alone. */
    public static ScheduleSolver standard() {
        return new ScheduleSolver(List.of(), EnvironmentMode.NO_ASSERT);
    }

    public boolean hasHostConstraints() {
        return !hosts.isEmpty();
    }

    /** Whether any of the hosts' constraints is hard. */
    public boolean hasHostRules() {
        return hosts.containsValue(ScheduleLevel.HOST_RULES);
    }

    public DayAnalysis analysis() {
        return analysis;
    }

    /** Whether other teams or days could score better. */
    public boolean mayImprove(List<ScheduledTrip> trips) {
        return hasHostConstraints() || trips.stream().anyMatch(trip -> trip.member() > 1 || !keepsAnnounced(trip));
    }

    /** The trips in their order, with teams and days that score no worse. They must include all the trips of their kinds and stops. */
    public List<ScheduledTrip> solve(List<ScheduledTrip> given, Budget budget) {
        List<ScheduledTrip> trips = given;
        if (!trips.stream().allMatch(ScheduleSolver::keepsAnnounced)
                || !brokenBy(trips).isEmpty()) {
            trips = run(
                    ScheduledTrip.copies(trips, this::membersToTry, this::pinned),
                    MENDING_MOVES,
                    budget.share(0.5),
                    ScheduleSolver::keepsAnnounced);
        }
        Budget packing = budget.share(PACKING_SHARE);
        int[] kinds = trips.stream().mapToInt(ScheduledTrip::kind).distinct().toArray();
        for (int at = 0; at < kinds.length; at++) {
            trips = packed(trips, kinds[at], packing.share(1.5 / (kinds.length - at)));
        }
        if (hosts.containsValue(ScheduleLevel.HOST_PREFERENCES)
                || trips.stream().anyMatch(trip -> trip.member() > 1)) {
            trips = run(ScheduledTrip.copies(trips, trip -> List.of(), this::pinned), EVENING_MOVES, budget, null);
        }
        for (int kind : kinds) {
            trips = renumbered(trips, kind, budget);
        }
        return trips;
    }

    /** A kind's teams are counted by the highest member, so that one takes the number of an idle one if the score allows. */
    private List<ScheduledTrip> renumbered(List<ScheduledTrip> trips, int kind, Halt halt) {
        List<ScheduledTrip> own =
                trips.stream().filter(trip -> trip.kind() == kind).toList();
        BitSet used = new BitSet();
        own.forEach(trip -> used.set(trip.member()));
        int idle = used.nextClearBit(1);
        int highest = used.length() - 1;
        if (idle > highest || halt.now() || own.stream().anyMatch(trip -> trip.member() == highest && pinned(trip))) {
            return trips;
        }
        List<ScheduledTrip> tried = trips.stream()
                .map(trip -> trip.kind() == kind && trip.member() == highest ? trip.by(idle) : trip)
                .toList();
        return noWorse(tried, trips) ? renumbered(tried, kind, halt) : trips;
    }

    /** Even work aside. */
    private boolean noWorse(List<ScheduledTrip> tried, List<ScheduledTrip> trips) {
        return analyse(tried).score().compareTo(analyse(trips).score()) >= 0;
    }

    /**
     * Takes one team after another from the kind, gives its trips to the least busy though they overlap there, and
     * searches until none do. Passing an overlap on reaches tight packings that no chain of valid moves leads to, as in the
     * graph colouring of Hertz and de Werra (1987).
     */
    private List<ScheduledTrip> packed(List<ScheduledTrip> trips, int kind, Budget budget) {
        List<ScheduledTrip> own =
                trips.stream().filter(trip -> trip.kind() == kind).toList();
        int spare = own.stream()
                .filter(trip -> !trip.onCoreTeam())
                .mapToInt(ScheduledTrip::member)
                .max()
                .orElse(0);
        Set<Integer> moved = own.stream()
                .filter(trip -> trip.member() == spare)
                .map(trip -> trip.facts().index())
                .collect(Collectors.toSet());
        if (spare == 0 || budget.now() || own.stream().anyMatch(trip -> trip.member() == spare && pinned(trip))) {
            return trips;
        }
        Map<Integer, Integer> days = new TreeMap<>();
        own.get(0).facts().coreTeams().forEach(member -> days.put(member, 0));
        own.stream()
                .filter(trip -> trip.member() != spare)
                .forEach(trip -> days.merge(trip.member(), trip.endDay() - trip.firstDay(), Integer::sum));
        int leastBusy =
                Collections.min(days.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<ScheduledTrip> tried = trips.stream()
                .map(trip -> moved.contains(trip.facts().index()) ? trip.by(leastBusy) : trip)
                .toList();
        // Mostly these find free days by themselves. Other kinds stay pinned, or an overlap could pass to one with no
        // room.
        tried = run(
                ScheduledTrip.copies(
                        tried,
                        trip -> List.of(),
                        trip -> !moved.contains(trip.facts().index())),
                FITTING_MOVES,
                budget,
                trip -> true);
        if (!budget.now() && !analyse(tried).score().isFeasible()) {
            tried = run(
                    ScheduledTrip.copies(tried, trip -> List.of(), trip -> pinned(trip) || trip.kind() != kind),
                    PACKING_MOVES,
                    budget,
                    trip -> true);
        }
        return noWorse(tried, trips) ? packed(tried, kind, budget) : trips;
    }

    /** The names of the hosts' hard constraints that the trips break. */
    public List<String> brokenBy(List<ScheduledTrip> trips) {
        return !hasHostRules()
                ? List.of()
                : analyse(trips).constraintAnalyses().stream()
                        .filter(each -> ScheduleLevel.HOST_RULES.in(each.score()) < 0)
                        .map(ConstraintAnalysis::constraintName)
                        .toList();
    }

    private ScoreAnalysis<BendableLongScore> analyse(List<ScheduledTrip> trips) {
        return SolutionManager.<Schedule, BendableLongScore>create(search)
                .analyze(new Schedule(trips, BUT_EVEN_WORK), ScoreAnalysisFetchPolicy.FETCH_SHALLOW);
    }

    private boolean pinned(ScheduledTrip trip) {
        return trip.facts().fixed()
                || (!hasHostRules() && !trip.facts().announced().isEmpty() && keepsAnnounced(trip));
    }

    private static boolean keepsAnnounced(ScheduledTrip trip) {
        return trip.facts().fixed() || trip.announcedMissed() == 0;
    }

    /** A team that is idle now may be the one that was announced, or one that a host's rule calls for. */
    private List<Integer> membersToTry(ScheduledTrip trip) {
        return Stream.concat(
                        trip.facts().announced().keySet().stream().map(TripFacts.Start::member),
                        IntStream.rangeClosed(1, hasHostRules() ? MORE_TEAMS_FOR_A_HOST * trip.member() : 0)
                                .boxed())
                .filter(member -> member <= trip.teamCount())
                .toList();
    }

    /**
     * @param movesEach for each trip that is not pinned
     * @param done ends the search once it holds for all trips and no hard constraint is broken; null to even the work
     */
    private List<ScheduledTrip> run(
            List<ScheduledTrip> trips, long movesEach, Budget budget, @Nullable Predicate<ScheduledTrip> done) {
        long moves = movesEach * trips.stream().filter(trip -> !trip.pinned()).count();
        if (moves == 0 || budget.now()) {
            return trips;
        }
        boolean ruins = trips.stream().allMatch(trip -> trip.getSlots().getSize() <= MOST_SLOTS_FOR_RUINS)
                && (hasHostConstraints()
                        || trips.stream()
                                .anyMatch(trip -> !trip.facts().linked().isEmpty()));
        Solver<Schedule> solver = (ruins ? searchWithRuins : search)
                .buildSolver(new SolverConfigOverride<Schedule>()
                        .withTerminationConfig(new TerminationConfig()
                                .withMoveCountLimit(Math.min(moves, MOST_MOVES))
                                .withSpentLimit(Duration.ofMillis(
                                        Math.max(1, TimeUnit.NANOSECONDS.toMillis(budget.nanosLeft()))))));
        solver.addEventListener(event -> {
            Schedule best = event.getNewBestSolution();
            if (done != null
                    && Objects.requireNonNull(best.getScore()).isFeasible()
                    && best.getTrips().stream().allMatch(done)) {
                solver.terminateEarly();
            }
        });
        AtomicBoolean running = new AtomicBoolean(true);
        watch(solver, budget, running);
        try {
            return solver.solve(new Schedule(trips, done == null ? List.of() : BUT_EVEN_WORK))
                    .getTrips();
        } finally {
            running.set(false);
        }
    }

    /** Timefold's public API has no hook between moves, so a timer passes the halt on. */
    private static void watch(Solver<Schedule> solver, Halt halt, AtomicBoolean running) {
        SOON.execute(() -> {
            if (running.get()) {
                if (halt.now()) {
                    solver.terminateEarly();
                }
                watch(solver, halt, running);
            }
        });
    }

    private static LocalSearchPhaseConfig climbing(UnionMoveSelectorConfig moves) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves)
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }

    private static UnionMoveSelectorConfig smallMoves() {
        return new UnionMoveSelectorConfig()
                .withMoveSelectors(new ChangeMoveSelectorConfig(), new SwapMoveSelectorConfig());
    }

    /** Only a ruin moves the two visits of a circuit by a week together, or frees a day by moving several trips. */
    private static UnionMoveSelectorConfig withRuins() {
        return new UnionMoveSelectorConfig()
                .withMoveSelectors(
                        smallMoves().withFixedProbabilityWeight(1 - RUIN_SHARE),
                        new RuinRecreateMoveSelectorConfig()
                                .withMinimumRuinedCount(3)
                                .withMaximumRuinedCount(6)
                                .withFixedProbabilityWeight(RUIN_SHARE));
    }

    private static SolverConfig config(EnvironmentMode mode) {
        return new SolverConfig()
                .withEnvironmentMode(mode)
                .withSolutionClass(Schedule.class)
                .withEntityClasses(ScheduledTrip.class);
    }

    private Constraint[] noted(Constraint[] added) {
        for (Constraint constraint : added) {
            String name = constraint.getConstraintRef().constraintName();
            Object weight = constraint.getConstraintWeight();
            boolean hard = ScheduleLevel.HOST_RULES.one().negate().equals(weight);
            BendableLongScore soft = ScheduleLevel.HOST_PREFERENCES.one();
            if (!hard && !soft.equals(weight) && !soft.negate().equals(weight)) {
                throw new IllegalArgumentException("The calendar constraint \"" + name
                        + "\" must use penalize(HARD), penalize(SOFT) or reward(SOFT) of CalendarConstraints.");
            }
            hosts.put(name, hard ? ScheduleLevel.HOST_RULES : ScheduleLevel.HOST_PREFERENCES);
        }
        return added;
    }
}
