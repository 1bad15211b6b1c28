/** The live map's layers. Each is read once for all the pages that show it. */
@NullMarked
package dev.forktrail.ui.live.layer;

import org.jspecify.annotations.NullMarked;
