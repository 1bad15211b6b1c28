/** The pictures that sites use as floor plans. */
@NullMarked
package dev.forktrail.service.plan;

import org.jspecify.annotations.NullMarked;
