/** The live page, and the stream of changes behind it. */
@NullMarked
package dev.forktrail.ui.live;

import org.jspecify.annotations.NullMarked;
