package dev.forktrail.llrp;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.llrp.ReaderStatus.AntennaStatus;
import dev.forktrail.llrp.ReaderStatus.Cause;
import dev.forktrail.llrp.ReaderStatus.Clock;
import dev.forktrail.llrp.ReaderStatus.State;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a client's thread finds out about its reader, for any thread to ask. */
final class Vitals {

  private static final int MOST_ANTENNAS = 256;

  /** A reader may agree to report phase and then not do so. */
  private static final int READS_THAT_DISPROVE_PHASE = 50;

  private final Set<Integer> usedPorts;
  private final Map<Integer, Boolean> connected = new HashMap<>();
  private final Map<Integer, Double> lastReadS = new HashMap<>();
  private State state = State.CONNECTING;
  private String detail;

  /** The latest two, since a fault often follows the notice that explains it. */
  private final Map<String, Instant> notices = new LinkedHashMap<>();

  private @Nullable Cause cause;
  private @Nullable ReaderFacts facts;
  private boolean phaseAgreed;
  private int readsWithoutPhase;
  private @Nullable Double powerDbm;
  private int overflows;
  private @Nullable Double lastOverflowS;
  private Clock clock = Clock.UNKNOWN;
  private @Nullable Double clockAheadS;
  private @Nullable String seenFingerprint;

  /** No used ports means all. */
  Vitals(Set<Integer> usedPorts, String detail) {
    this.usedPorts = usedPorts;
    this.detail = detail;
  }

  synchronized void greeted(ReaderFacts found) {
    facts = found;
    connected.clear();
  }

  synchronized void running(String words, boolean phase, @Nullable Double usedPowerDbm) {
    state = State.RUNNING;
    detail = words;
    cause = null;
    phaseAgreed = phase;
    readsWithoutPhase = 0;
    powerDbm = usedPowerDbm;
  }

  synchronized void failed(Cause why, String words) {
    state = State.FAILED;
    detail = words;
    cause = why;
    notices.clear();
  }

  synchronized void note(String what) {
    notices.remove(what);
    notices.put(what, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    if (notices.size() > 2) {
      notices.remove(notices.keySet().iterator().next());
    }
  }

  synchronized void antenna(int port, boolean isConnected) {
    if (port <= MOST_ANTENNAS) {
      connected.put(port, isConnected);
    }
  }

  synchronized void read(TagRead read) {
    if (read.antenna() <= MOST_ANTENNAS) {
      lastReadS.put(read.antenna(), read.timeS());
    }
    readsWithoutPhase =
        Double.isNaN(read.phaseRad())
            ? Math.min(readsWithoutPhase + 1, READS_THAT_DISPROVE_PHASE)
            : 0;
  }

  synchronized void overflowed(double timeS) {
    overflows++;
    lastOverflowS = timeS;
  }

  synchronized void clock(boolean uptime, double aheadS) {
    clock = uptime ? Clock.UPTIME : Clock.ofUtc(aheadS);
    clockAheadS = uptime ? null : aheadS;
  }

  synchronized void sawCertificate(String fingerprint) {
    seenFingerprint = fingerprint;
  }

  synchronized State state() {
    return state;
  }

  synchronized String detail() {
    return detail;
  }

  synchronized ReaderStatus status(boolean closed, String outputFaults) {
    String notice =
        notices.entrySet().stream()
            .map(each -> ". At " + each.getValue() + ", " + each.getKey())
            .collect(Collectors.joining());
    String words = state == State.RUNNING ? detail + outputFaults + notice : detail;
    int ports = facts == null ? 0 : Math.min(facts.antennaCount(), MOST_ANTENNAS);
    return new ReaderStatus(
        closed ? State.CLOSED : state,
        closed ? "Closed" : words,
        closed ? null : cause,
        facts,
        phaseAgreed && readsWithoutPhase < READS_THAT_DISPROVE_PHASE,
        powerDbm,
        IntStream.rangeClosed(1, ports).mapToObj(this::antennaStatus).toList(),
        overflows,
        lastOverflowS,
        clock,
        clockAheadS,
        seenFingerprint);
  }

  private AntennaStatus antennaStatus(int port) {
    boolean used = usedPorts.isEmpty() || usedPorts.contains(port);
    return new AntennaStatus(port, used, connected.get(port), lastReadS.get(port));
  }
}
