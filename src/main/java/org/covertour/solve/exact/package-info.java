/** Internal. Proofs: branch and cut on OR-Tools, and lower bounds for problems too large to finish. */
@NullMarked
package org.covertour.solve.exact;

import org.jspecify.annotations.NullMarked;
