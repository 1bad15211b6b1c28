/** The gate wizard and its acceptance records. */
@NullMarked
package dev.forktrail.ui.wizard;

import org.jspecify.annotations.NullMarked;
