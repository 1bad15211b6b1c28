/** Runs the engine on a recording of phones. */
@NullMarked
package dev.forktrail.recording.track;

import org.jspecify.annotations.NullMarked;
