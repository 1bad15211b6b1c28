/** Driving distances around racks and walls. */
@NullMarked
package dev.forktrail.engine.route;

import org.jspecify.annotations.NullMarked;
