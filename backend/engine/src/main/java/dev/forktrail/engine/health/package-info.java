/** Finds what is wrong with a site's devices, and tells when each problem begins and ends. */
@NullMarked
package dev.forktrail.engine.health;

import org.jspecify.annotations.NullMarked;
