package org.covertour.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Crew;

/** Shares the cores and the time among several jobs. */
final class Turns {
    private Turns() {}

    /** Gives each job a core in turn, and an even share of the time left, times the overdraft. Waits for them all. */
    static <T> void take(Crew crew, List<T> jobs, Budget budget, double overdraft, BiConsumer<T, Budget> work) {
        List<CompletableFuture<Void>> started = new ArrayList<>();
        try {
            for (int index = 0; index < jobs.size(); index++) {
                T job = jobs.get(index);
                double turnsLeft = Math.ceil((double) (jobs.size() - index) / crew.size());
                double share = turnsLeft == 1 ? 1 : Math.min(0.6, overdraft / turnsLeft);
                started.add(crew.start(() -> work.accept(job, budget.share(share))));
            }
        } finally {
            Crew.await(started);
        }
    }

    /** One job, on one of the crew's cores. */
    static void takeOne(Crew crew, Runnable job) {
        Crew.await(List.of(crew.start(job)));
    }
}
