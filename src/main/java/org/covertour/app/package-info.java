/**
 * Internal. What is particular to the stand-alone Quarkus server: start-up, the database connection, sign-in and
 * monitoring.
 */
@NullMarked
package org.covertour.app;

import org.jspecify.annotations.NullMarked;
