/** Failures as the person at the terminal sees them. */
@NullMarked
package dev.forktrail.app.failure;

import org.jspecify.annotations.NullMarked;
