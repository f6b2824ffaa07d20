package org.covertour.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.covertour.extend.Extensions;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.solve.Planner;
import org.covertour.store.Database;
import org.covertour.store.DistrictStore;
import org.covertour.store.DistrictSummary;
import org.covertour.store.NewRun;
import org.covertour.store.QueueFullException;
import org.covertour.store.RunStatus;
import org.covertour.store.RunStore;
import org.covertour.store.StoredRun;

/** Takes requests for runs and sees them through. A run that it has returned is saved, and will reach an end. */
public final class RunQueue implements AutoCloseable {
    private final RunStore runs;
    private final RunSettings settings;
    private final Preparation preparation;
    private final Dispatcher dispatcher;
    private final Worker worker;
    private final QueueWatch watch;

    public RunQueue(Database database, DistrictStore districts, RunSettings settings, Consumer<RunEnded> listener) {
        this(database, districts, settings, listener, Planner::plan);
    }

    /** With a host's added constraints on every run. */
    public RunQueue(
            Database database,
            DistrictStore districts,
            RunSettings settings,
            Consumer<RunEnded> listener,
            Extensions extensions) {
        this(
                database,
                districts,
                settings,
                listener,
                (problems, scenario, options, observer) ->
                        Planner.plan(problems.andThen(extensions::constrained), scenario, options, observer));
    }

    RunQueue(
            Database database,
            DistrictStore districts,
            RunSettings settings,
            Consumer<RunEnded> listener,
            Solver solver) {
        this.runs = new RunStore(database);
        this.settings = settings;

        this.preparation = new Preparation(districts, settings.maxTimeLimit());
        this.worker = new Worker(runs, preparation, solver, listener);
        this.watch = new QueueWatch(runs);
        this.dispatcher = new Dispatcher(database, runs, worker, watch, settings.workers());
    }

    /** Starts the workers, on the runs that were left unfinished first. */
    public void start() {
        dispatcher.start();
    }

    /**
     * Throws a {@link BadInputException}, and stores nothing, if the settings cannot be used on this district. Distances
     * are left to a worker, which can be stopped, so a fault that only they show fails the run.
     */
    public StoredRun submit(DistrictSummary district, NewRun run) {
        refuseEarlyIfFull(1);
        preparation.prepare(district.id(), run.request());
        return enqueue(List.of(district), run).get(0);
    }

    /** One run for each district, or none.  */
    public List<StoredRun> submitAll(List<DistrictSummary> districts, NewRun run) {
        refuseEarlyIfFull(districts.size());
        List<Fault> faults = new ArrayList<>();
        for (DistrictSummary district : districts.stream().distinct().toList()) {
            try {
                preparation.prepare(district.id(), run.request());
            } catch (BadInputException e) {
                String name = district.name() + " (" + district.id() + ")";
                e.faults()
                        .forEach(fault -> faults.add(new Fault(
                                fault.code(),
                                name,
                                fault.place(),
                                fault.field(),
                                fault.value(),
                                fault.message(),
                                fault.remedies(),
                                fault.phrase(),
                                fault.placePhrase())));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return enqueue(districts, run);
    }

    /** The run keeps its best plan so far. */
    public void stop(String id) {
        worker.stop(id);
    }

    /** It answers within a second, and is empty while the database does not. */
    public Optional<QueueLength> length() {
        return watch.length();
    }

    /** Spares reading the districts. The store checks again when it adds the runs. */
    private void refuseEarlyIfFull(int asked) {
        QueueFullException.unlessRoom(runs.count(RunStatus.QUEUED), asked, settings.maxQueued());
    }

    private List<StoredRun> enqueue(List<DistrictSummary> districts, NewRun run) {
        List<String> ids = districts.stream().map(DistrictSummary::id).toList();
        List<StoredRun> queued = runs.add(ids, run, settings.maxQueued());
        dispatcher.dispatch(queued);
        return queued;
    }

    /** Saves the best plans of the runs being solved, and leaves them queued for the next start or another node. */
    @Override
    public void close() {
        dispatcher.close();
    }
}
