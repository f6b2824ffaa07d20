/** Internal. Runs inside the image builder, and tells it what it cannot see in the code. */
@NullMarked
package org.covertour.app.image;

import org.jspecify.annotations.NullMarked;
