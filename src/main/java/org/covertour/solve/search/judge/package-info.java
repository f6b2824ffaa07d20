/** Internal. Timefold's side of the search: the plan that it owns, its constraints and its moves. Internal. */
@NullMarked
package org.covertour.solve.search.judge;

import org.jspecify.annotations.NullMarked;
