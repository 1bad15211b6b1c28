package dev.forktrail.llrp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a reader is doing.
 *
 * @param detail in words for a technician
 * @param cause present in the state {@code FAILED} only
 * @param facts known once the reader has told its capabilities, and kept through failures
 * @param powerDbm the step of the reader's table that is in use
 * @param antennas every port of the reader, in order
 * @param overflows how often the reader's buffer overflowed, losing reads, since the client started
 * @param clockAheadS how far the reader's UTC clock is ahead of ours
 * @param seenFingerprint of the certificate that the reader last showed
 */
public record ReaderStatus(
    State state,
    String detail,
    @Nullable Cause cause,
    @Nullable ReaderFacts facts,
    boolean readsPhase,
    @Nullable Double powerDbm,
    List<AntennaStatus> antennas,
    int overflows,
    @Nullable Double lastOverflowS,
    Clock clock,
    @Nullable Double clockAheadS,
    @Nullable String seenFingerprint) {

  public enum State {
    /** The first attempt is under way. */
    CONNECTING,
    RUNNING,
    /** The last attempt or connection failed. It stays so through retries, until one succeeds. */
    FAILED,
    CLOSED
  }

  public enum Cause {
    /** The host name is unknown, or nothing answers at the address. */
    UNREACHABLE,
    /** The host is there, but takes no connection on the port. */
    REFUSED,
    HELD_BY_ANOTHER_CLIENT,
    /** The connection is open, but no greeting, answer or keepalive comes. */
    SILENT,
    /** The reader or the network ended the connection, as in a reboot. */
    DISCONNECTED,
    TLS,
    NOT_LLRP,
    REQUEST_REFUSED,
    /** The site uses a port that the reader does not have. */
    NO_SUCH_ANTENNA,
    WAITING_FOR_READER_TO_DIAL,
    /** The port that the reader should dial cannot be opened. */
    CANNOT_LISTEN,
    /** The site's edge agent has stopped checking in, so nothing is known of the reader. */
    AGENT_SILENT,
    /** The site is a cluster's, and has no edge agent to connect to the reader. */
    NO_AGENT,
    /** A fault of ours. */
    INTERNAL
  }

  /** Reads are dated rightly with each of these. */
  public enum Clock {
    UNKNOWN,
    RIGHT,
    WRONG,
    UPTIME;

    private static final double TOLERANCE_S = 2;

    static Clock ofUtc(double aheadS) {
      return Math.abs(aheadS) <= TOLERANCE_S ? RIGHT : WRONG;
    }
  }

  /**
   * One port of the reader.
   *
   * @param used whether the reader was asked to read on it
   * @param connected null if the reader does not say
   * @param lastReadS epoch seconds; null if there was none since the client started
   */
  public record AntennaStatus(
      int port, boolean used, @Nullable Boolean connected, @Nullable Double lastReadS) {}

  /** The status of a reader of which nothing is known. */
  public static ReaderStatus of(State state, String detail) {
    return new ReaderStatus(
        state, detail, null, null, false, null, List.of(), 0, null, Clock.UNKNOWN, null, null);
  }

  /** The status of a reader that is out of reach. */
  public static ReaderStatus failed(Cause cause, String detail) {
    return new ReaderStatus(
        State.FAILED,
        detail,
        cause,
        null,
        false,
        null,
        List.of(),
        0,
        null,
        Clock.UNKNOWN,
        null,
        null);
  }

  /** The same as told by a clock that is so much later than ours. */
  public ReaderStatus later(double shiftS) {
    return new ReaderStatus(
        state,
        detail,
        cause,
        facts,
        readsPhase,
        powerDbm,
        antennas.stream()
            .map(
                it -> new AntennaStatus(it.port, it.used, it.connected, plus(it.lastReadS, shiftS)))
            .toList(),
        overflows,
        plus(lastOverflowS, shiftS),
        clockAheadS == null ? clock : Clock.ofUtc(clockAheadS - shiftS),
        plus(clockAheadS, -shiftS),
        seenFingerprint);
  }

  private static @Nullable Double plus(@Nullable Double seconds, double moreS) {
    return seconds == null ? null : seconds + moreS;
  }

  public @Nullable String model() {
    return facts == null ? null : facts.model();
  }

  public @Nullable String firmware() {
    return facts == null ? null : facts.firmware();
  }
}
