/** The queue of exceptions. */
@NullMarked
package dev.forktrail.ui.exception;

import org.jspecify.annotations.NullMarked;
