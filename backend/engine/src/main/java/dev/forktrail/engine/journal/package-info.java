/** Everything that can change the engine's mind, in the form in which the journal keeps it. */
@NullMarked
package dev.forktrail.engine.journal;

import org.jspecify.annotations.NullMarked;
