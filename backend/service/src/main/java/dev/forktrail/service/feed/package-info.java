/** What happened at a site, in order: saved with the results, and read by page or as a stream. */
@NullMarked
package dev.forktrail.service.feed;

import org.jspecify.annotations.NullMarked;
