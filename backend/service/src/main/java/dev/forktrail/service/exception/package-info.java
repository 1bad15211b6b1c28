/** Exceptions for a person to settle, which the engine calls doubts. */
@NullMarked
package dev.forktrail.service.exception;

import org.jspecify.annotations.NullMarked;
