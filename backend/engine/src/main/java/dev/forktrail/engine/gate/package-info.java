/** Tells from tag reads what crossed a gate, and which way. */
@NullMarked
package dev.forktrail.engine.gate;

import org.jspecify.annotations.NullMarked;
