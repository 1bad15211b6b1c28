package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Measurements.Read;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a reader sends unasked: reads, events and keepalives, on its own clock. */
final class Reporter {
  static final int RO_ACCESS_REPORT = 61;
  private static final int KEEPALIVE = 62;
  private static final int READER_EVENT_NOTIFICATION = 63;
  private static final int BUFFERED_READS = 10_000;
  private static final double JANUARY_2000_S = 946_684_800;

  @Nullable Connection client;
  boolean phaseReversed;

  private final Set<Fault> faults;
  private final DoubleSupplier trueTimeS;
  private final DoubleUnaryOperator ownClockS;
  private final Deque<Bytes> unreported = new ArrayDeque<>();
  private final List<byte[]> heldEvents = new ArrayList<>();
  private boolean enabled;
  private boolean overflowed;
  private int nextId;
  private double lastKeepaliveS;
  private double bootS;

  Reporter(Set<Fault> faults, DoubleSupplier trueTimeS, DoubleUnaryOperator ownClockS) {
    this.faults = faults;
    this.trueTimeS = trueTimeS;
    this.ownClockS = ownClockS;
    boot();
  }

  void boot() {
    bootS = trueTimeS.getAsDouble();
    unreported.clear();
    heldEvents.clear();
  }

  void connect(Connection caller) {
    client = caller;
    lastKeepaliveS = trueTimeS.getAsDouble();
    caller.send(connectionAttempt(0));
  }

  void disconnect() {
    if (client != null) {
      client.finish();
    }
    client = null;
    enabled = false;
    if (!isHolding()) {
      unreported.clear();
    }
  }

  /** Lets go of what was held. */
  void enable() {
    enabled = true;
    flush();
    heldEvents.forEach(this::send);
    heldEvents.clear();
  }

  /** True if a report went out. */
  boolean add(Make make, RoSpec spec, Read read, double rssiDbm, double timeS) {
    if (client == null && !isHolding()) {
      return false;
    }
    if ((client != null && client.isCongested()) || unreported.size() >= BUFFERED_READS) {
      if (!overflowed) {
        announce(251, new Bytes());
      }
      overflowed = true;
      return false;
    }
    overflowed = false;
    double phaseRad = phaseReversed ? 2 * Math.PI - read.phaseRad() : read.phaseRad();
    unreported.add(
        spec.report.encode(make, faults, read, rssiDbm, phaseRad, clockUs(timeS), spec.id));
    return unreported.size() == spec.report.everyReads() && flush();
  }

  void overflow() {
    unreported.clear();
    announce(251, new Bytes());
  }

  boolean flush() {
    boolean due = !unreported.isEmpty() && !isHolding();
    if (due) {
      report(nextId++);
    }
    return due;
  }

  void report(int id) {
    Bytes body = new Bytes();
    while (!unreported.isEmpty()) {
      body.tlv(240, unreported.removeFirst());
    }
    send(body.asMessage(RO_ACCESS_REPORT, id));
  }

  boolean keepalive(double timeS, double periodS) {
    if (client == null
        || client.isCongested()
        || periodS <= 0
        || timeS < lastKeepaliveS + periodS) {
      return false;
    }
    send(new Bytes().asMessage(KEEPALIVE, nextId++));
    lastKeepaliveS = timeS;
    return true;
  }

  void announce(int type, Bytes body) {
    announce(type, body, trueTimeS.getAsDouble());
  }

  /** True if the event went out. */
  boolean announce(int type, Bytes body, double timeS) {
    byte[] event = event(type, body, timeS);
    if (isHolding()) {
      heldEvents.add(event);
      return false;
    }
    return send(event);
  }

  byte[] connectionAttempt(int status) {
    return event(256, new Bytes().u16(status), trueTimeS.getAsDouble());
  }

  boolean send(byte[] message) {
    if (client != null) {
      client.send(message);
    }
    return client != null;
  }

  private boolean isHolding() {
    return faults.contains(Fault.HOLDS_REPORTS) && !enabled;
  }

  private byte[] event(int type, Bytes body, double timeS) {
    int clock = faults.contains(Fault.UPTIME_ONLY) ? 129 : 128;
    Bytes data = new Bytes().tlv(clock, new Bytes().u64(clockUs(timeS))).tlv(type, body);
    return new Bytes().tlv(246, data).asMessage(READER_EVENT_NOTIFICATION, nextId++);
  }

  private long clockUs(double timeS) {
    double clockS = ownClockS.applyAsDouble(timeS);
    if (faults.contains(Fault.UPTIME_ONLY)) {
      clockS -= ownClockS.applyAsDouble(bootS);
    } else if (faults.contains(Fault.CLOCK_IN_2000)) {
      clockS += JANUARY_2000_S - ownClockS.applyAsDouble(bootS);
    }
    return Math.round(clockS * 1e6);
  }
}
