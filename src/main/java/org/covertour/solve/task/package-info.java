/** Internal. What the planner hands to a solver, and how the solver hands plans and bounds back. */
@NullMarked
package org.covertour.solve.task;

import org.jspecify.annotations.NullMarked;
