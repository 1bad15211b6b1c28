/** Tells what forklifts take up and put down, and where. */
@NullMarked
package dev.forktrail.engine.handling;

import org.jspecify.annotations.NullMarked;
