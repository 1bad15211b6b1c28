/** Plays saved tracks back on the map. */
@NullMarked
package dev.forktrail.ui.replay;

import org.jspecify.annotations.NullMarked;
