/** The ordered, durable record of everything that reaches a site's engine. */
@NullMarked
package dev.forktrail.service.journal;

import org.jspecify.annotations.NullMarked;
