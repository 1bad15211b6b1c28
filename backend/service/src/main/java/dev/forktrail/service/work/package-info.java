/** Background threads, and the order in which the service starts and stops. */
@NullMarked
package dev.forktrail.service.work;

import org.jspecify.annotations.NullMarked;
