/** A recording as one zip file. */
@NullMarked
package dev.forktrail.recording.archive;

import org.jspecify.annotations.NullMarked;
