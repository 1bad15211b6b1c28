/** Keeps an LLRP connection to each reader of each site. */
@NullMarked
package dev.forktrail.service.reader;

import org.jspecify.annotations.NullMarked;
