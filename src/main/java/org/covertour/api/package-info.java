/**
 * Internal. The REST resources. They use Jakarta's APIs alone and register nothing that would touch a host's own
 * resources.
 */
@NullMarked
package org.covertour.api;

import org.jspecify.annotations.NullMarked;
