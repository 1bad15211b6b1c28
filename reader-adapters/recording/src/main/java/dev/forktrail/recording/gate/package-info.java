/** Recordings of tag reads, run through the site engine. */
@NullMarked
package dev.forktrail.recording.gate;

import org.jspecify.annotations.NullMarked;
