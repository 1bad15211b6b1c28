/** The choice of a stretch of time, which pages share. */
@NullMarked
package dev.forktrail.ui.period;

import org.jspecify.annotations.NullMarked;
