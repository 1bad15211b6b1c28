/** The one runnable: its entry point and how it reports failure. */
@NullMarked
package dev.forktrail.app;

import org.jspecify.annotations.NullMarked;
