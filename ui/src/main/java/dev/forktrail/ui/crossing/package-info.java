/** The crossings page: a filtered list, and the evidence behind each verdict. */
@NullMarked
package dev.forktrail.ui.crossing;

import org.jspecify.annotations.NullMarked;
