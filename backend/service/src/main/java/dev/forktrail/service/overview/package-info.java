/** The figures of all sites side by side. */
@NullMarked
package dev.forktrail.service.overview;

import org.jspecify.annotations.NullMarked;
