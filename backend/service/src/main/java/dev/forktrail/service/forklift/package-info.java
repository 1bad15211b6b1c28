/** Forklifts, their saved tracks and their phones' uploads. */
@NullMarked
package dev.forktrail.service.forklift;

import org.jspecify.annotations.NullMarked;
