/** What a warehouse looks like and which devices it has. Metres and radians; x east, y north. */
@NullMarked
package dev.forktrail.engine.site;

import org.jspecify.annotations.NullMarked;
