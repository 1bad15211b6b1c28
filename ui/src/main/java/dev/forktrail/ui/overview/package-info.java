/** The page that shows all of a user's sites side by side. */
@NullMarked
package dev.forktrail.ui.overview;

import org.jspecify.annotations.NullMarked;
