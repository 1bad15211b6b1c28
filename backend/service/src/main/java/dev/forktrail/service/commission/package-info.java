/** Takes a gate from its reader's address to a saved acceptance record. */
@NullMarked
package dev.forktrail.service.commission;

import org.jspecify.annotations.NullMarked;
