/** The cluster check: several real servers on a real Kafka broker, struck under load. */
@NullMarked
package dev.forktrail.benchmarks.cluster;

import org.jspecify.annotations.NullMarked;
