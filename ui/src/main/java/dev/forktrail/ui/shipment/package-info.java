/** The docks' open shipments. */
@NullMarked
package dev.forktrail.ui.shipment;

import org.jspecify.annotations.NullMarked;
