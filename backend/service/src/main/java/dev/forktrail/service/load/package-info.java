/** What forklifts carry, and what fork sensors and drivers say of it. */
@NullMarked
package dev.forktrail.service.load;

import org.jspecify.annotations.NullMarked;
