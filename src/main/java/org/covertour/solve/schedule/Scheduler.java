package org.covertour.solve.schedule;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.NoPlanFoundException;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.timefold.AddedConstraintRules;
import org.covertour.solve.heuristic.timefold.calendar.ScheduleSolver;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.TimeSlicing;
import org.jspecify.annotations.Nullable;

/**
 * Gives the trips of valid plans with a calendar their teams and days anew, and says why. Each trip keeps its kind of
 * team, its stops and its nights, so the objectives stay as they are.
 */
public final class Scheduler {
    private static final double SEARCHING_SHARE = 0.6;

    /** What the work takes before the JVM has compiled it. */
    private static final long FIRST_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Someone who stops a run still wants a calendar to hand out, and will wait this long for it. */
    private static final long AFTER_A_STOP = TimeUnit.SECONDS.toNanos(1);

    /** A plan that breaks a host's hard constraint is lost, which is worse than a late one. */
    private static final long OVERTIME_FOR_A_HOST = TimeUnit.SECONDS.toNanos(10);

    private static final long DRAFT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Problem problem;
    private final long seed;
    private final CompletableFuture<ScheduleSolver> setUp;

    /** Starts Timefold's set-up on a thread of its own, if this is the first in the JVM. */
    public Scheduler(Problem problem, long seed) {
        this(problem, seed, solverFor(problem));
    }

    Scheduler(Problem problem, long seed, CompletableFuture<ScheduleSolver> setUp) {
        this.problem = problem;
        this.seed = seed;
        this.setUp = setUp;
    }

    private static CompletableFuture<ScheduleSolver> solverFor(Problem problem) {
        ScheduleSolver hosts = problem.anyAddedRules() instanceof AddedConstraintRules added ? added.scheduler() : null;
        return hosts == null ? SharedSolver.SET_UP : CompletableFuture.completedFuture(hosts);
    }

    /** The part of the budget that leaves time for this work: a tenth, or up to a quarter of a short one. */
    public static Budget before(Budget budget) {
        long left = Math.max(1, budget.nanosLeft());
        return budget.share(1 - (double) Math.max(left / 10, Math.min(FIRST_NANOS, left / 4)) / left);
    }

    /**
     * The plans in their order. The budget's steps only free it of the clock: the moves go by the number of trips.
     *
     * @throws NoPlanFoundException if no days were found that keep a host's hard constraints
     */
    public List<ScheduledPlan> schedule(List<Plan> plans, Budget given, CorePool corePool) {
        Budget budget = new Budget(given.deadline(), given.steps(), false, delayed(given.interruption()));
        if (!awaitSetUp(budget) || (budget.now() && !setUp.join().hasHostRules())) {
            return plans.stream().map(ScheduledPlan::unexplained).toList();
        }
        Map<Plan, PlanScheduling> work = new LinkedHashMap<>();
        plans.forEach(plan -> work.computeIfAbsent(plan, this::start));
        search(work.values(), budget.share(SEARCHING_SHARE), corePool);
        Budget overtime = new Budget(System.nanoTime() + OVERTIME_FOR_A_HOST, null, false, Halt.NEVER);
        boolean cutShort = budget.steps() == null || budget.now();
        work.values().forEach(plan -> refuseIfAny(cutShort ? mend(plan, overtime) : plan.broken()));
        // No analysis has a share of its own, since one that is cut short is wasted.
        TimeSlicing.take(
                corePool, jobs(work.values(), PlanScheduling::analyses), budget, 1, (job, share) -> job.accept(budget));
        return plans.stream()
                .map(plan -> Objects.requireNonNull(work.get(plan)).outcome())
                .toList();
    }

    /** The plan with its trips packed into few teams, and no reasons. It may still break a host's constraints. */
    public Plan pack(Plan plan, Budget budget, CorePool corePool) {
        if (!awaitSetUp(budget) || budget.now()) {
            return plan;
        }
        PlanScheduling work = start(plan);
        search(List.of(work), budget, corePool);
        return work.outcome().plan();
    }

    private boolean awaitSetUp(Halt halt) {
        while (!setUp.isDone() && !halt.now()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
        return setUp.isDone();
    }

    private void search(Collection<PlanScheduling> plans, Budget budget, CorePool corePool) {
        run(
                plans,
                PlanScheduling::searchesOfGroups,
                budget.share(setUp.join().hasHostConstraints() ? 0.6 : 1),
                corePool);
        run(plans, PlanScheduling::searchOfAll, budget, corePool);
    }

    /** A plan to show meanwhile: as it is, unless a host's hard constraints must be met. Null if that takes too long. */
    public @Nullable ScheduledPlan draft(Plan plan) {
        if (!setUp.isDone() || !setUp.join().hasHostRules()) {
            return ScheduledPlan.unexplained(plan);
        }
        PlanScheduling work = start(plan);
        return mend(work, new Budget(System.nanoTime() + DRAFT_NANOS, null, false, Halt.NEVER))
                        .isEmpty()
                ? work.outcome()
                : null;
    }

    private PlanScheduling start(Plan plan) {
        return new PlanScheduling(problem, plan, setUp.join(), seed);
    }

    /** Searches on if a host's hard constraints are broken, and returns those that still are. */
    private static List<String> mend(PlanScheduling plan, Budget budget) {
        for (List<Consumer<Budget>> searches : List.of(plan.searchesOfGroups(), plan.searchOfAll())) {
            if (plan.broken().isEmpty()) {
                return List.of();
            }
            for (int at = 0; at < searches.size(); at++) {
                searches.get(at).accept(budget.share(1.0 / (searches.size() - at + 1)));
            }
        }
        return plan.broken();
    }

    private static void run(
            Collection<PlanScheduling> plans,
            Function<PlanScheduling, List<Consumer<Budget>>> step,
            Budget budget,
            CorePool corePool) {
        TimeSlicing.take(corePool, jobs(plans, step), budget, 1.5, Consumer::accept);
    }

    private static List<Consumer<Budget>> jobs(
            Collection<PlanScheduling> plans, Function<PlanScheduling, List<Consumer<Budget>>> step) {
        return plans.stream().map(step).flatMap(List::stream).toList();
    }

    private static Halt delayed(Halt stop) {
        AtomicReference<Halt> later = new AtomicReference<>();
        return () -> {
            if (later.get() == null && stop.now()) {
                later.compareAndSet(null, Halt.at(System.nanoTime() + AFTER_A_STOP));
            }
            Halt halt = later.get();
            return halt != null && halt.now();
        };
    }

    private static void refuseIfAny(List<String> broken) {
        if (!broken.isEmpty()) {
            throw new NoPlanFoundException(Refusal.of(Fault.of(
                    "added-calendar-rule",
                    "No teams and days were found for the plan's trips that keep the added "
                            + (broken.size() == 1 ? "rule " : "rules ") + Words.list(broken)
                            + ". More teams, more days or more time may give some.")));
        }
    }
}
