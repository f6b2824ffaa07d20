/** A bound for routing with given stops, by column generation on the set partitioning of the stops into trips. */
@NullMarked
package org.covertour.solve.exact.partition;

import org.jspecify.annotations.NullMarked;
