/** Arithmetic that gives the same bits on every CPU and JIT tier. */
@NullMarked
package dev.forktrail.engine.math;

import org.jspecify.annotations.NullMarked;
