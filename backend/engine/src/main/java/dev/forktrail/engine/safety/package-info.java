/** Finds near misses between forklifts in their live tracks. */
@NullMarked
package dev.forktrail.engine.safety;

import org.jspecify.annotations.NullMarked;
