package org.covertour.solve;

import java.util.List;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Task;

/**
 * The state of a run at one moment.
 *
 * @param tasks one for each weight vector, priced by the yardstick, with its best plan and bound
 * @param idealProven true too where there is no ideal
 */
record Choices(Yardstick yardstick, List<Task> tasks, boolean idealProven) {
    List<Candidate> plans() {
        return tasks.stream().map(Task::best).toList();
    }
}
