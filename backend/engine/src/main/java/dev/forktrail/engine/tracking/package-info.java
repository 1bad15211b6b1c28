/** Fuses a phone's measurements into a forklift's track. */
@NullMarked
package dev.forktrail.engine.tracking;

import org.jspecify.annotations.NullMarked;
