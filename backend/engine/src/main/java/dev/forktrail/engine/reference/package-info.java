/** Fixes from RFID tags at known places, read by a reader on the forklift. */
@NullMarked
package dev.forktrail.engine.reference;

import org.jspecify.annotations.NullMarked;
