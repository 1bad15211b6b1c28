package dev.forktrail.engine.site;

import org.jspecify.annotations.Nullable;

/**
 * An RFID reader that speaks LLRP.
 *
 * @param host the reader's address, by which it is also known when it dials
 * @param port the reader's, or ours if the reader dials
 * @param powerDbm the wanted transmit power; the reader's highest when absent
 * @param phaseReversed whether this reader's phase rises, instead of falls, as distance grows
 * @param dialsIn whether the reader opens the connection
 * @param tlsFingerprint SHA-256 of the reader's certificate in hex, with or without colons
 */
public record Reader(
    String id,
    String host,
    int port,
    @Nullable Double powerDbm,
    boolean phaseReversed,
    boolean dialsIn,
    boolean tls,
    @Nullable String tlsFingerprint) {

  /** A reader that we dial, without TLS. */
  public Reader(
      String id, String host, int port, @Nullable Double powerDbm, boolean phaseReversed) {
    this(id, host, port, powerDbm, phaseReversed, false, false, null);
  }

  /** The same connection with other radio settings. */
  public Reader tuned(@Nullable Double newPowerDbm, boolean newPhaseReversed) {
    return new Reader(id, host, port, newPowerDbm, newPhaseReversed, dialsIn, tls, tlsFingerprint);
  }
}
