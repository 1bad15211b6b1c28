/** Runs each site's engine on its journal, and saves what comes out. */
@NullMarked
package dev.forktrail.service.run;

import org.jspecify.annotations.NullMarked;
