/** Internal. The problem, its plans and how they are scored: immutable values that need only the JDK. */
@NullMarked
package org.covertour.model;

import org.jspecify.annotations.NullMarked;
