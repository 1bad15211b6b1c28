package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.GateRadio;
import dev.forktrail.simulator.radio.Measurements.Read;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** An LLRP server on a free loopback port, for one client at a time. Times are epoch seconds. */
public final class SimulatedReader implements AutoCloseable {
  private static final int GET_REPORT = 60;
  private static final int ENABLE_EVENTS_AND_REPORTS = 64;
  private static final int KEEPALIVE_ACK = 72;
  private static final int INPUT_EVENTS = 1;
  private static final int RO_SPEC_EVENTS = 2;
  private static final int ANTENNA_EVENTS = 8;

  private final Sockets sockets = new Sockets();
  private final Set<Fault> faults = ConcurrentHashMap.newKeySet();
  private final Band band;
  private final DoubleSupplier trueTimeS;
  private final Reporter reporter;
  private final BitSet highInputs = new BitSet();
  private final BitSet antennas = BitSet.valueOf(new long[] {0b110});
  private final Map<Integer, Double> outputsOnSinceS = new HashMap<>();
  private Firmware firmware;

  private SimulatedReader(Band band, DoubleSupplier trueTimeS, DoubleUnaryOperator ownClockS)
      throws IOException {
    this.band = band;
    this.trueTimeS = trueTimeS;
    reporter = new Reporter(faults, trueTimeS, ownClockS);
    firmware = new Firmware(Make.IMPINJ, band, faults, antennas);
  }

  /** Starts a reader whose own clock is the given function of the true time. */
  public static SimulatedReader listen(
      Band band, DoubleSupplier trueTimeS, DoubleUnaryOperator ownClockS) throws IOException {
    SimulatedReader reader = new SimulatedReader(band, trueTimeS, ownClockS);
    reader.sockets.listen(reader::greet);
    return reader;
  }

  public int port() {
    return sockets.port();
  }

  /** From now on, calls a port of 127.0.0.1 from a loopback address whenever it has no client. */
  public void dial(InetAddress from, int port) {
    sockets.dial(from, port, () -> !hasClient(), this::greet);
  }

  /** Speaks TLS on later connections, with the context's certificate and trust. */
  public void setTls(SSLContext context) {
    sockets.tls = context;
  }

  /** Boots as a factory-fresh reader of that make, dropping any client. It starts as an Impinj. */
  public synchronized void setMake(Make make) {
    firmware = new Firmware(make, band, faults, antennas);
    outputsOnSinceS.clear();
    reporter.disconnect();
    reporter.boot();
  }

  /** Makes the reported phase rise, instead of fall, as distance grows. */
  public synchronized void setPhaseReversed(boolean reversed) {
    reporter.phaseReversed = reversed;
  }

  /** Sets the level of a general-purpose input now, as a photocell would. All start low. */
  public boolean setInput(int port, boolean high) {
    return setInput(port, high, trueTimeS.getAsDouble());
  }

  /** The same at a given time. True if an event went out. */
  public synchronized boolean setInput(int port, boolean high, double timeS) {
    boolean changed = highInputs.get(port) != high;
    highInputs.set(port, high);
    return changed
        && firmware.enabledInputs.get(port)
        && firmware.enabledEvents.get(INPUT_EVENTS)
        && reporter.announce(248, new Bytes().u16(port).u8(high ? 0x80 : 0), timeS);
  }

  /** Plugs an antenna in, or pulls its cable. Ports 1 and 2 start with one. */
  public synchronized void setAntenna(int port, boolean connected) {
    if (antennas.get(port) != connected && firmware.enabledEvents.get(ANTENNA_EVENTS)) {
      reporter.announce(255, new Bytes().u8(connected ? 1 : 0).u16(port));
    }
    antennas.set(port, connected);
  }

  public synchronized void play(Fault fault) {
    switch (fault) {
      case ANOTHER_CLIENT_KNOCKS -> reporter.send(reporter.connectionAttempt(4));
      case REBOOT -> setMake(firmware.make);
      case OLD_ROSPEC -> firmware.inheritRoSpec();
      case BUFFER_OVERFLOWS -> reporter.overflow();
      case INVENTORY_STOPS -> {
        RoSpec before = firmware.running();
        firmware.endInventory();
        announceChangeFrom(before);
      }
      case INVENTORY_STOPS_UNANNOUNCED -> firmware.endInventory();
      case EMPTY_REPORT -> reporter.send(new Bytes().asMessage(Reporter.RO_ACCESS_REPORT, 0));
      case ABSURD_LENGTH -> reporter.send(reportClaiming(-1));
      case FALSE_LENGTH -> reporter.send(reportClaiming(1 << 20));
      default -> faults.add(fault);
    }
  }

  public void mend(Fault fault) {
    faults.remove(fault);
  }

  public synchronized boolean hasClient() {
    return reporter.client != null;
  }

  /** Whether a client is connected and its inventory runs. */
  public synchronized boolean isReading() {
    return hasClient() && firmware.running() != null;
  }

  /** The true time since when a general-purpose output has been on; empty while it is off. */
  public synchronized Optional<Double> outputOnSinceS(int port) {
    return Optional.ofNullable(outputsOnSinceS.get(port));
  }

  /** Reports a tag's reply, if the running inventory would hear it. True if a report went out. */
  public boolean hear(Read read, double timeS) {
    return hear(read, timeS, GateRadio.FULL_POWER_DBM);
  }

  /** The same for a reply that was modelled at another power. */
  public synchronized boolean hear(Read read, double timeS, double modelledDbm) {
    RoSpec spec = firmware.roSpec;
    if (spec == null || !spec.listensOn(read.antenna()) || !antennas.get(read.antenna())) {
      return false;
    }
    double weakerDb = modelledDbm - spec.powers.dbm(read.antenna());
    return weakerDb <= read.marginDb()
        && reporter.add(firmware.make, spec, read, read.rssiDbm() - weakerDb, timeS);
  }

  /** Sends a keepalive if one is due, and says so. All earlier reads must have been heard. */
  public synchronized boolean tick(double timeS) {
    return reporter.keepalive(timeS, firmware.keepaliveMs / 1e3);
  }

  /** Keeps back what it would send, until told otherwise. */
  public synchronized void hold(boolean on) {
    if (reporter.client != null) {
      reporter.client.hold(on);
    }
  }

  private synchronized void greet(Socket socket) throws IOException {
    var caller = new Connection(socket, faults);
    sockets.spawn(caller::write);
    if (hasClient() || faults.contains(Fault.HELD_BY_ANOTHER_CLIENT)) {
      play(Fault.ANOTHER_CLIENT_KNOCKS);
      caller.send(reporter.connectionAttempt(2));
      caller.finish();
      return;
    }
    firmware.extensionsOn = false;
    reporter.connect(caller);
    sockets.spawn(() -> serve(caller));
  }

  private void serve(Connection caller) {
    try {
      boolean open = true;
      while (open) {
        open = handle(caller, caller.receive());
      }
    } catch (IOException e) {
      release(caller);
    }
  }

  private synchronized boolean handle(Connection caller, Connection.Request request) {
    if (!caller.equals(reporter.client)) {
      return false;
    }
    switch (request.type()) {
      case KEEPALIVE_ACK -> {}
      case ENABLE_EVENTS_AND_REPORTS -> reporter.enable();
      case GET_REPORT -> reporter.report(request.id());
      default -> {
        RoSpec before = firmware.running();
        byte[] answer =
            firmware.answer(request.version(), request.type(), request.id(), request.fields());
        announceChangeFrom(before);
        caller.send(answer);
      }
    }
    outputsOnSinceS.keySet().removeIf(port -> !firmware.outputs.get(port));
    firmware.outputs.stream()
        .forEach(port -> outputsOnSinceS.putIfAbsent(port, trueTimeS.getAsDouble()));
    if (!isReading()) {
      reporter.flush();
    }
    if (request.type() == Firmware.CLOSE_CONNECTION) {
      release(caller);
      return false;
    }
    return true;
  }

  private void announceChangeFrom(@Nullable RoSpec before) {
    RoSpec now = firmware.running();
    RoSpec changed = now == null ? before : now;
    if (changed != null
        && !Objects.equals(before, now)
        && firmware.enabledEvents.get(RO_SPEC_EVENTS)) {
      reporter.announce(249, new Bytes().u8(now == null ? 1 : 0).u32(changed.id).u32(0));
    }
  }

  private synchronized void release(Connection caller) {
    if (caller.equals(reporter.client)) {
      reporter.disconnect();
    }
  }

  private static byte[] reportClaiming(int bytes) {
    return new Bytes().u16(1 << 10 | Reporter.RO_ACCESS_REPORT).u32(bytes).u32(0).toArray();
  }

  @Override
  public synchronized void close() {
    reporter.announce(257, new Bytes());
    reporter.disconnect();
    sockets.close();
  }
}
