/** Textbook trackers to compare with. They use Wi-Fi ranges as they come, and nothing else. */
@NullMarked
package dev.forktrail.engine.tracking.baseline;

import org.jspecify.annotations.NullMarked;
