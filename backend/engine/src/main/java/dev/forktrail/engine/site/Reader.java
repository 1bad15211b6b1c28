package dev.forktrail.engine.site;

import org.jspecify.annotations.Nullable;

/**
 * An RFID reader that speaks LLRP.
 *
 * @param powerDbm the wanted transmit power; the reader's highest when absent
 * @param phaseReversed whether this reader's phase rises, instead of falls, as distance grows
 */
public record Reader(
    String id, String host, int port, @Nullable Double powerDbm, boolean phaseReversed) {}
