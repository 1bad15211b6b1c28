/** The safety page and its printable report. */
@NullMarked
package dev.forktrail.ui.safety;

import org.jspecify.annotations.NullMarked;
