/** Which pallets are to leave through which dock, and which have. */
@NullMarked
package dev.forktrail.service.shipment;

import org.jspecify.annotations.NullMarked;
