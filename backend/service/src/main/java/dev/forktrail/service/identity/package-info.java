/** Translates GS1 identifiers for integrators. */
@NullMarked
package dev.forktrail.service.identity;

import org.jspecify.annotations.NullMarked;
