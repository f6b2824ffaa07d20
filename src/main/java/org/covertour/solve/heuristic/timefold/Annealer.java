package org.covertour.solve.heuristic.timefold;

import java.util.SplittableRandom;
import org.covertour.model.plan.Plan;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/** One thread's simulated annealing, on arrays. A run of its iterations makes one large move for Timefold. */
public interface Annealer {
    /** The iterations in a move of the smallest problem. */
    int SHORTEST_MOVE = 50;

    /** Starts afresh from a greedy plan, and improves it everywhere. */
    void startGreedily(Halt halt);

    /** Becomes the plan, as it is. */
    void load(Plan plan);

    /** Improves the plan everywhere, until no small change helps. */
    void settle(Halt halt);

    /** Makes up to so many trial iterations, to learn what temperatures suit. */
    void calibrate(int iterations, Halt halt);

    /**
     * Makes about so many iterations, fewer if it comes upon its best plan yet, and returns how many.
     *
     * @param progress of the cooling: from 0, the hottest, to 1 or a little more, where a worse plan is hardly ever kept
     */
    int iterate(int iterations, double progress, Halt halt);

    /** What the plan now costs, in its own units; infinite if it breaks a rule. */
    double cost();

    /** The plan now. It may break a rule. */
    Plan plan();

    /** The best valid plan that it has passed, if it keeps one and that is new since it was last asked. */
    default @Nullable Plan newBest() {
        return null;
    }

    /** About how many decisions the plan has; the iterations that a cooling needs grow with it. */
    int size();

    /** The plan now for Timefold, in the form that differs least from its plan, if it has one. */
    Proposal proposal(@Nullable WorkingPlan current);

    ScoringContext terms();

    /** Lets this annealer's own iterations use idle cores, if its plan is large enough to share out. Returns whether it is. */
    boolean spread(CorePool corePool);

    /** An annealer of the same kind for another core, calibrated as this one is, and with no plan yet. */
    Annealer another(SplittableRandom random);

    /** How long a cooling should be, if the time allows. */
    default long iterationsPerStop() {
        return 600;
    }

    /** The progress past which a colder search gains nothing. */
    default double coldest() {
        return 1.35;
    }
}
