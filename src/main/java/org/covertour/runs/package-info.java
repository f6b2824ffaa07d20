/**
 * Internal. The durable queue of runs: submitting, solving, saving the best plan so far, stopping and going on after a
 * crash.
 */
@NullMarked
package org.covertour.runs;

import org.jspecify.annotations.NullMarked;
