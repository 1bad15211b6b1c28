/** LLRP 1.0.1, from a reader's bytes through frames and typed messages to tag reads. */
@NullMarked
package dev.forktrail.llrp;

import org.jspecify.annotations.NullMarked;
