/** What the pages of pallets, exceptions and shipments share. */
@NullMarked
package dev.forktrail.ui.stock;

import org.jspecify.annotations.NullMarked;
