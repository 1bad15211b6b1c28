/** The page that downloads a stretch of time, and replays it with other settings. */
@NullMarked
package dev.forktrail.ui.recording;

import org.jspecify.annotations.NullMarked;
