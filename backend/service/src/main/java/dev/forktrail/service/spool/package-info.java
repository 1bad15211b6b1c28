/** A bounded queue on disk for data that cannot be sent on yet. It needs only the JDK. */
@NullMarked
package dev.forktrail.service.spool;

import org.jspecify.annotations.NullMarked;
