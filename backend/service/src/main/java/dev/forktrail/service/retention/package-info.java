/**
 * Makes the partitions of the journal and the tracks, thins old tracks, and deletes what is due.
 */
@NullMarked
package dev.forktrail.service.retention;

import org.jspecify.annotations.NullMarked;
