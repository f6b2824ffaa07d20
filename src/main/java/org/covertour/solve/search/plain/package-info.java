/** Internal. The walk for plain tasks, where a tour settles the whole plan. Internal. */
@NullMarked
package org.covertour.solve.search.plain;

import org.jspecify.annotations.NullMarked;
