/** The page on which a technician sees what is wrong with a site's devices, and what to do. */
@NullMarked
package dev.forktrail.ui.health;

import org.jspecify.annotations.NullMarked;
