/** The reader's side of LLRP 1.0.1, as an Impinj R420 speaks it. Written apart from our client. */
@NullMarked
package dev.forktrail.simulator.reader;

import org.jspecify.annotations.NullMarked;
