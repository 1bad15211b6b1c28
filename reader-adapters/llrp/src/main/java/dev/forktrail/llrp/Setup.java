package dev.forktrail.llrp;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.messages.ENABLE_EVENTS_AND_REPORTS;

/** Takes a reader from whatever state it was left in to running our ROSpec. */
final class Setup {
  private static final int KEEPALIVE_MS = 500;

  /** For a reader that refuses short periods. */
  private static final int SLOW_KEEPALIVE_MS = 5_000;

  private static final int MISSED_KEEPALIVES = 20;
  private static final List<Integer> ALL_ANTENNAS = List.of(0);

  private Setup() {}

  /** Returns what the reader now does, in words. */
  static String run(
      Session session, Capabilities capabilities, Set<Integer> antennas, @Nullable Double powerDbm)
      throws IOException {
    List<Integer> ports = ports(antennas, capabilities);
    // A reader forgets its extensions when it reboots, and other makes reject the message.
    String whyNoPhase =
        capabilities.isImpinj() ? session.ask(Impinj.enableExtensions()) : "not an Impinj reader";
    // Some readers refuse when there is nothing to delete. One that keeps a spec refuses ours.
    session.ask(Requests.deleteRoSpecs());
    // A leftover AccessSpec could write to every tag that passes.
    session.ask(Requests.deleteAccessSpecs());
    if (session.ask(Requests.keepalives(KEEPALIVE_MS)) != null) {
      session.demand(Requests.keepalives(SLOW_KEEPALIVE_MS));
    }
    session.ask(Requests.faultEvents());
    if (whyNoPhase == null) {
      session.ask(Requests.vendorSettings(Impinj.linkSettings(MISSED_KEEPALIVES)));
      whyNoPhase = session.ask(new Inventory(capabilities, ports, powerDbm, true).request());
    }
    if (whyNoPhase != null) {
      session.demand(new Inventory(capabilities, ports, powerDbm, false).request());
    }
    session.tell(new ENABLE_EVENTS_AND_REPORTS());
    session.demand(Requests.enableRoSpec());
    return "Reading"
        + capabilities.power(powerDbm).map(power -> " at " + power.getKey() + " dBm").orElse("")
        + (whyNoPhase == null ? " with phase" : " without phase (" + whyNoPhase + ")");
  }

  private static List<Integer> ports(Set<Integer> antennas, Capabilities capabilities)
      throws LlrpException {
    List<Integer> ports = antennas.stream().sorted().toList();
    for (int port : ports) {
      if (port < 1 || port > capabilities.antennaCount()) {
        throw new LlrpException(
            "the site uses antenna "
                + port
                + ", but the reader has ports 1 to "
                + capabilities.antennaCount());
      }
    }
    return ports.isEmpty() ? ALL_ANTENNAS : ports;
  }
}
