/** What the live page tells about the thing that a user has chosen on the map. */
@NullMarked
package dev.forktrail.ui.live.detail;

import org.jspecify.annotations.NullMarked;
