/** The rules that keep each pallet's place. */
@NullMarked
package dev.forktrail.engine.pallet;

import org.jspecify.annotations.NullMarked;
