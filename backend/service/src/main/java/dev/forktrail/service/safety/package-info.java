/** Saved near misses and supervisors' reviews of them. */
@NullMarked
package dev.forktrail.service.safety;

import org.jspecify.annotations.NullMarked;
