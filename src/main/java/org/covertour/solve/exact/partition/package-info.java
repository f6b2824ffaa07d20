/** Column generation on the set partitioning of stops into trips: the searches for trips, and the bound for given stops. */
@NullMarked
package org.covertour.solve.exact.partition;

import org.jspecify.annotations.NullMarked;
