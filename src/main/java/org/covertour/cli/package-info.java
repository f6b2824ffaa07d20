/** Internal. The command line: thin commands, and the text that they print for people. */
@NullMarked
package org.covertour.cli;

import org.jspecify.annotations.NullMarked;
