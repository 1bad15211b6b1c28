/** Places from signal strength and fingerprints, for where ranges are missing or surveyed. */
@NullMarked
package dev.forktrail.engine.signal;

import org.jspecify.annotations.NullMarked;
