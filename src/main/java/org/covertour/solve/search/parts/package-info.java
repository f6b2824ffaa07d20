/** Internal. Data structures that both walks share. Internal. */
@NullMarked
package org.covertour.solve.search.parts;

import org.jspecify.annotations.NullMarked;
