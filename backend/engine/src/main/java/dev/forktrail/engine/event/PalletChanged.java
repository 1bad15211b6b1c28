package dev.forktrail.engine.event;

import dev.forktrail.engine.pallet.Pallet;

/**
 * A pallet was created, edited or moved.
 *
 * @param pallet its state afterwards
 * @param evidence why, in words for a person
 */
public record PalletChanged(double timeS, Pallet pallet, String evidence) implements Event {}
