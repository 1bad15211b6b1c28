/** The page that finds a pallet and shows its place and history. */
@NullMarked
package dev.forktrail.ui.pallet;

import org.jspecify.annotations.NullMarked;
