/** How much the forklifts drive, with and without a load, and where. */
@NullMarked
package dev.forktrail.ui.fleet;

import org.jspecify.annotations.NullMarked;
