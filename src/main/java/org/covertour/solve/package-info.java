/** Internal. Turns a problem into a result. {@link org.covertour.solve.Planner} is the one entry. */
@NullMarked
package org.covertour.solve;

import org.jspecify.annotations.NullMarked;
