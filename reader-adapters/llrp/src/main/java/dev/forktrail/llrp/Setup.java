package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.messages.ENABLE_EVENTS_AND_REPORTS;
import org.llrp.ltk.generated.messages.GET_ROSPECS;

/** Takes a reader from whatever state it was left in to running our ROSpec. */
final class Setup {
  private static final int KEEPALIVE_MS = 500;

  /** For a reader that refuses short periods. */
  private static final int SLOW_KEEPALIVE_MS = 5_000;

  private static final int MISSED_KEEPALIVES = 20;
  private static final List<Integer> ALL_ANTENNAS = List.of(0);
  private static final int RO_SPEC = 177;
  private static final int ANTENNA_PROPERTIES = 221;
  private static final int ACTIVE = 2;

  private final Session session;
  private final Vitals vitals;
  private final Capabilities capabilities;
  private final List<Integer> ports;
  private final List<String> refusals = new ArrayList<>();
  private @Nullable String whyNoExtensions;
  private String faults = "";

  /** Waits for the greeting, and configures all but the inventory. */
  Setup(Session session, Vitals vitals, Set<Integer> antennas) throws IOException {
    this.session = session;
    this.vitals = vitals;
    session.awaitGreeting();
    capabilities = Capabilities.decode(session.demand(Requests.capabilities()));
    vitals.greeted(capabilities.facts());
    ports = ports(antennas, capabilities);
    session.expect(capabilities.channels(), ports.size() == 1 ? ports.get(0) : 0);
    configure();
  }

  private void configure() throws IOException {
    // A reader forgets its extensions when it reboots, and other makes reject the message.
    if (capabilities.isImpinj()) {
      whyNoExtensions = session.ask(Impinj.enableExtensions());
    } else if (!capabilities.isZebra()) {
      whyNoExtensions = "neither an Impinj nor a Zebra reader";
    }
    // Some readers refuse when there is nothing to delete. One that keeps a spec refuses ours.
    session.ask(Requests.deleteRoSpecs());
    // A leftover AccessSpec could write to every tag that passes.
    session.ask(Requests.deleteAccessSpecs());
    if (session.ask(Requests.keepalives(KEEPALIVE_MS)) != null) {
      session.demand(Requests.keepalives(SLOW_KEEPALIVE_MS));
    }
    boolean hasInputs = capabilities.gpiCount() > 0;
    tolerate("report events", session.ask(Requests.events(hasInputs)));
    if (hasInputs) {
      tolerate("enable its inputs", session.ask(Requests.inputs(capabilities.gpiCount())));
    }
    if (capabilities.isImpinj() && whyNoExtensions == null) {
      var settings = Requests.vendorSettings(Impinj.linkSettings(MISSED_KEEPALIVES));
      tolerate("monitor the link", session.ask(settings));
    }
    for (var each = session.exchange(Requests.antennas()).frame().parameters(); each.next(); ) {
      if (each.type() == ANTENNA_PROPERTIES) {
        vitals.antenna(each.u16(1), each.s8(0) < 0);
      }
    }
  }

  /**
   * Asks for less and less until the reader agrees. Phase is worth more than our choice of mode.
   */
  void startInventory(@Nullable Double powerDbm) throws IOException {
    refusals.clear();
    boolean phase = whyNoExtensions == null && add(powerDbm, true);
    String whyNoPhase = whyNoExtensions != null || phase ? whyNoExtensions : refusals.get(0);
    if (!phase) {
      refusals.clear();
      if (!add(powerDbm, false)) {
        throw new LlrpException(
            Cause.REQUEST_REFUSED, "the reader refused ADD_ROSPEC (" + refusals.get(1) + ")");
      }
    }
    session.tell(new ENABLE_EVENTS_AND_REPORTS());
    session.demand(Requests.enableRoSpec());
    session.radio(true);
    Double usedDbm = capabilities.power(powerDbm).map(Map.Entry::getKey).orElse(null);
    vitals.running(
        "Reading"
            + (usedDbm == null ? "" : " at " + usedDbm + " dBm")
            + (whyNoPhase == null ? " with phase" : " without phase (" + whyNoPhase + ")")
            + (refusals.isEmpty() ? "" : ", in the reader's own mode (" + refusals.get(0) + ")")
            + faults,
        whyNoPhase == null,
        usedDbm);
  }

  void restartInventory(@Nullable Double powerDbm) throws IOException {
    session.radio(false);
    session.ask(Requests.deleteRoSpecs());
    startInventory(powerDbm);
  }

  /** Asks the reader, since an event may be a late one, about a ROSpec that we replaced. */
  boolean inventoryRuns() throws IOException {
    Response specs = session.exchange(new GET_ROSPECS());
    if (specs.refusal() != null) {
      return session.isRadioOn();
    }
    for (Parameters each = specs.frame().parameters(); each.next(); ) {
      if (each.type() == RO_SPEC && each.s32(0) == Inventory.RO_SPEC_ID) {
        return each.s8(5) == ACTIVE;
      }
    }
    return false;
  }

  /** Tries with our choice of RF mode, then without. */
  private boolean add(@Nullable Double powerDbm, boolean extensions) throws IOException {
    for (boolean chooseMode : List.of(true, false)) {
      String refusal =
          session.ask(
              new Inventory(capabilities, ports, powerDbm, extensions, chooseMode).request());
      if (refusal == null) {
        return true;
      }
      refusals.add(refusal);
    }
    return false;
  }

  private void tolerate(String what, @Nullable String refusal) {
    if (refusal != null) {
      faults += ". The reader refused to " + what + " (" + refusal + ")";
    }
  }

  private static List<Integer> ports(Set<Integer> antennas, Capabilities capabilities)
      throws LlrpException {
    List<Integer> ports = antennas.stream().sorted().toList();
    int count = capabilities.antennaCount();
    for (int port : ports) {
      if (port < 1 || (count > 0 && port > count)) {
        throw new LlrpException(
            Cause.NO_SUCH_ANTENNA,
            "the site uses antenna " + port + ", but the reader has ports 1 to " + count);
      }
    }
    return ports.isEmpty() ? ALL_ANTENNAS : ports;
  }
}
