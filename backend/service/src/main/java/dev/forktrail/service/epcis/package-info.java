/** Pallets' histories through the query side of the GS1 EPCIS 2.0 REST binding. */
@NullMarked
package dev.forktrail.service.epcis;

import org.jspecify.annotations.NullMarked;
