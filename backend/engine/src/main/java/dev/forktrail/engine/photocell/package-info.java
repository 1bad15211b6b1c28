/** Scores each gate's verdicts against the light beams across its lane. */
@NullMarked
package dev.forktrail.engine.photocell;

import org.jspecify.annotations.NullMarked;
