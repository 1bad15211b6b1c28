/** Sends the feed to other systems, as Standard Webhooks describes. */
@NullMarked
package dev.forktrail.service.webhook;

import org.jspecify.annotations.NullMarked;
