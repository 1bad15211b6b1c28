/** The site engine: journal entries in, events out. No I/O, no wall clock, no unseeded chance. */
@NullMarked
package dev.forktrail.engine;

import org.jspecify.annotations.NullMarked;
