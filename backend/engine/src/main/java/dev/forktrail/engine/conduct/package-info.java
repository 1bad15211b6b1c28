/** Finds the incidents of single forklifts: alarms, impacts, harsh braking and broken rules. */
@NullMarked
package dev.forktrail.engine.conduct;

import org.jspecify.annotations.NullMarked;
