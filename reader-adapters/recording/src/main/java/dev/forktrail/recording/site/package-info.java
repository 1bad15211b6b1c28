/** The site model that a recording may carry. */
@NullMarked
package dev.forktrail.recording.site;

import org.jspecify.annotations.NullMarked;
