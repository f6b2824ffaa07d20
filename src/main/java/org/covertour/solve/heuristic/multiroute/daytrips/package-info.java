/** The search's changes to day trips, on compact arrays. With no nights, no points to move and no trail, they take a fraction of the time. */
@NullMarked
package org.covertour.solve.heuristic.multiroute.daytrips;

import org.jspecify.annotations.NullMarked;
