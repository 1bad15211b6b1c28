/** The published slope rule, kept as the baseline that our classifier is measured against. */
@NullMarked
package dev.forktrail.engine.gate.slope;

import org.jspecify.annotations.NullMarked;
