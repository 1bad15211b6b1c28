/** Saved pallets and their history. */
@NullMarked
package dev.forktrail.service.pallet;

import org.jspecify.annotations.NullMarked;
