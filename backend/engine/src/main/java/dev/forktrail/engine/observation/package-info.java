/**
 * What devices measured, on our clock. A number that was not measured is NaN, which keeps the
 * millions of them free of boxing.
 */
@NullMarked
package dev.forktrail.engine.observation;

import org.jspecify.annotations.NullMarked;
