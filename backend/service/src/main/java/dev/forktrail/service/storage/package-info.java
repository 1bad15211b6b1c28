/** What all stored subjects share: keys, times, filters and plain SQL. */
@NullMarked
package dev.forktrail.service.storage;

import org.jspecify.annotations.NullMarked;
