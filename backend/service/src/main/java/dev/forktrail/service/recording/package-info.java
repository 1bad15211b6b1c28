/** A stretch of the journal: downloaded as a recording, or replayed with other settings. */
@NullMarked
package dev.forktrail.service.recording;

import org.jspecify.annotations.NullMarked;
