/** Internal. Fits a host's extensions into the way from a district to a plan. */
@NullMarked
package org.covertour.extend;

import org.jspecify.annotations.NullMarked;
