/** How full zones and slots are, and where there is room. */
@NullMarked
package dev.forktrail.service.occupancy;

import org.jspecify.annotations.NullMarked;
