/** The server's half of the canvas map. The browser's half is under {@code assets/map}. */
@NullMarked
package dev.forktrail.ui.map;

import org.jspecify.annotations.NullMarked;
