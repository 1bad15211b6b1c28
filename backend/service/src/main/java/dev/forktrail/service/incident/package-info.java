/** Incidents of single forklifts, alarms from their detectors, and warnings for their drivers. */
@NullMarked
package dev.forktrail.service.incident;

import org.jspecify.annotations.NullMarked;
