/** Several servers on one database: the journal in Kafka, and who runs which site. */
@NullMarked
package dev.forktrail.service.cluster;

import org.jspecify.annotations.NullMarked;
