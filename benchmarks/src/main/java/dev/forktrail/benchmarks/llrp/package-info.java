/** The speed of the LLRP decoder, and its behaviour on any bytes. */
@NullMarked
package dev.forktrail.benchmarks.llrp;

import org.jspecify.annotations.NullMarked;
