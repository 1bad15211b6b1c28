/** Refuses requests that are too large or too many, before they cost memory. */
@NullMarked
package dev.forktrail.service.limit;

import org.jspecify.annotations.NullMarked;
