/** What Prometheus learns of requests and of lag. */
@NullMarked
package dev.forktrail.service.metrics;

import org.jspecify.annotations.NullMarked;
