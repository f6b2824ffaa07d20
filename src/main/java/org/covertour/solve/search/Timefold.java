package org.covertour.solve.search;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Timefold, set up to judge large moves by {@link PlanConstraints} and late acceptance. */
final class Timefold {
    /** A move is accepted if it is no worse than the plan now, or the plan of so many steps ago. */
    private static final int LATE_ACCEPTANCE = Integer.getInteger("late", 200);

    private final SolverFactory<WorkingPlan> factory;

    Timefold(EnvironmentMode mode) {
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(LargeMoveFactory.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(LATE_ACCEPTANCE))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        factory = SolverFactory.create(new SolverConfig()
                .withEnvironmentMode(mode)
                .withSolutionClass(WorkingPlan.class)
                .withEntityClasses(Visit.class, Allocation.class)
                .withConstraintProviderClass(PlanConstraints.class)
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withPhases(search));
    }

    /** The one that all searches share. Setting it up takes about a second in a new JVM, on a thread of its own. */
    static CompletableFuture<Timefold> shared() {
        return Shared.INSTANCE;
    }

    private static final class Shared {
        static final CompletableFuture<Timefold> INSTANCE =
                CompletableFuture.supplyAsync(() -> new Timefold(EnvironmentMode.NO_ASSERT), job -> {
                    Thread thread = new Thread(job, "covertour-timefold-setup");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    /** Searches from the draft until the source has no more moves. Reports each new best plan, and returns the last. */
    WorkingPlan search(Draft start, MoveSource source, Consumer<WorkingPlan> onBest) {
        Solver<WorkingPlan> solver = factory.buildSolver();
        solver.addEventListener(event -> onBest.accept(event.getNewBestSolution()));
        return solver.solve(WorkingPlan.of(start, new MoveSource() {
            @Override
            public @Nullable Draft propose() {
                Draft proposal = source.propose();
                if (proposal == null) {
                    solver.terminateEarly();
                }
                return proposal;
            }

            @Override
            public void refused(int[] tour) {
                source.refused(tour);
            }
        }));
    }
}
