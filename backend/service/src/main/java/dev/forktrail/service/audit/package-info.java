/** The log of who changed what. */
@NullMarked
package dev.forktrail.service.audit;

import org.jspecify.annotations.NullMarked;
