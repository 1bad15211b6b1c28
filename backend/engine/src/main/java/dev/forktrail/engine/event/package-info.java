/** What the engine concludes. */
@NullMarked
package dev.forktrail.engine.event;

import org.jspecify.annotations.NullMarked;
