package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.GateRadio;
import dev.forktrail.simulator.radio.Measurements.Read;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An LLRP server on a free loopback port, for one client at a time. Times are epoch seconds. */
public final class SimulatedReader implements AutoCloseable {
  private static final int GET_REPORT = 60;
  private static final int RO_ACCESS_REPORT = 61;
  private static final int KEEPALIVE = 62;
  private static final int READER_EVENT_NOTIFICATION = 63;
  private static final int ENABLE_EVENTS_AND_REPORTS = 64;
  private static final int KEEPALIVE_ACK = 72;
  private static final int BUFFERED_READS = 10_000;

  private final ServerSocket listener;
  private final Band band;
  private final BitSet highInputs = new BitSet();
  private Firmware firmware;
  private boolean phaseReversed;
  private final DoubleSupplier trueTimeS;
  private final DoubleUnaryOperator ownClockS;
  private final Deque<Bytes> unreported = new ArrayDeque<>();
  private final Map<Integer, Double> outputsOnSinceS = new HashMap<>();
  private @Nullable Connection client;
  private boolean overflowed;
  private int nextId;
  private double lastKeepaliveS;

  private SimulatedReader(Band band, DoubleSupplier trueTimeS, DoubleUnaryOperator ownClockS)
      throws IOException {
    this.trueTimeS = trueTimeS;
    this.ownClockS = ownClockS;
    this.band = band;
    firmware = new Firmware(Make.IMPINJ, band);
    listener = new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  /** Starts a reader whose own clock is the given function of the true time. */
  public static SimulatedReader listen(
      Band band, DoubleSupplier trueTimeS, DoubleUnaryOperator ownClockS) throws IOException {
    SimulatedReader reader = new SimulatedReader(band, trueTimeS, ownClockS);
    reader.spawn(reader::accept);
    return reader;
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Becomes a factory-fresh reader of that make, and drops any client. It starts as an Impinj. */
  public synchronized void setMake(Make make) {
    firmware = new Firmware(make, band);
    if (client != null) {
      release(client);
    }
  }

  /** Makes the reported phase rise, instead of fall, as distance grows. */
  public synchronized void setPhaseReversed(boolean reversed) {
    phaseReversed = reversed;
  }

  /** Sets the level of a general-purpose input now, as a photocell would. All start low. */
  public boolean setInput(int port, boolean high) {
    return setInput(port, high, trueTimeS.getAsDouble());
  }

  /** The same at a given time. True if an event went out. */
  public synchronized boolean setInput(int port, boolean high, double timeS) {
    boolean changed = highInputs.get(port) != high;
    highInputs.set(port, high);
    if (client == null
        || !changed
        || !firmware.enabledInputs.get(port)
        || !firmware.enabledEvents.get(1)) {
      return false;
    }
    client.send(event(248, new Bytes().u16(port).u8(high ? 0x80 : 0), timeS));
    return true;
  }

  /** Whether a client is connected and its inventory runs. */
  public synchronized boolean isReading() {
    return client != null
        && firmware.roSpec != null
        && firmware.roSpec.state == RoSpec.State.ACTIVE;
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
    if (client == null || spec == null || !spec.listensOn(read.antenna())) {
      return false;
    }
    double weakerDb = modelledDbm - spec.powers.dbm(read.antenna());
    if (weakerDb > read.marginDb()) {
      return false;
    }
    if (client.isCongested() || unreported.size() >= BUFFERED_READS) {
      if (!overflowed) {
        client.send(event(251, new Bytes()));
      }
      overflowed = true;
      return false;
    }
    overflowed = false;
    double phaseRad = phaseReversed ? 2 * Math.PI - read.phaseRad() : read.phaseRad();
    unreported.add(
        spec.report.encode(
            firmware.make, read, read.rssiDbm() - weakerDb, phaseRad, clockUs(timeS), spec.id));
    boolean due = unreported.size() == spec.report.everyReads();
    if (due) {
      report(client, nextId++);
    }
    return due;
  }

  /** Sends a keepalive if one is due, and says so. All earlier reads must have been heard. */
  public synchronized boolean tick(double timeS) {
    double periodS = firmware.keepaliveMs / 1e3;
    if (client != null
        && !client.isCongested()
        && periodS > 0
        && timeS >= lastKeepaliveS + periodS) {
      client.send(new Bytes().asMessage(KEEPALIVE, nextId++));
      lastKeepaliveS = timeS;
      return true;
    }
    return false;
  }

  /** Keeps back what it would send, until told otherwise. */
  public synchronized void hold(boolean on) {
    if (client != null) {
      client.hold(on);
    }
  }

  private void accept() {
    try {
      while (true) {
        greet(new Connection(listener.accept()));
      }
    } catch (IOException e) {
      if (!listener.isClosed()) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private synchronized void greet(Connection caller) {
    spawn(caller::write);
    if (client != null) {
      client.send(event(256, new Bytes().u16(4))); // someone else knocked
      caller.send(event(256, new Bytes().u16(2))); // a client holds the reader
      caller.finish();
      return;
    }
    client = caller;
    firmware.extensionsOn = false;
    lastKeepaliveS = trueTimeS.getAsDouble();
    caller.send(event(256, new Bytes().u16(0)));
    spawn(() -> serve(caller));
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
    switch (request.type()) {
      case KEEPALIVE_ACK, ENABLE_EVENTS_AND_REPORTS -> {}
      case GET_REPORT -> report(caller, request.id());
      default ->
          caller.send(
              firmware.answer(request.version(), request.type(), request.id(), request.fields()));
    }
    outputsOnSinceS.keySet().removeIf(port -> !firmware.outputs.get(port));
    firmware.outputs.stream()
        .forEach(port -> outputsOnSinceS.putIfAbsent(port, trueTimeS.getAsDouble()));
    if (!unreported.isEmpty() && !isReading()) {
      report(caller, nextId++);
    }
    if (request.type() == Firmware.CLOSE_CONNECTION) {
      release(caller);
      return false;
    }
    return true;
  }

  private synchronized void release(Connection caller) {
    caller.finish();
    if (caller.equals(client)) {
      client = null;
      unreported.clear();
    }
  }

  private void report(Connection to, int id) {
    Bytes body = new Bytes();
    while (!unreported.isEmpty()) {
      body.tlv(240, unreported.removeFirst());
    }
    to.send(body.asMessage(RO_ACCESS_REPORT, id));
  }

  private byte[] event(int type, Bytes body) {
    return event(type, body, trueTimeS.getAsDouble());
  }

  private byte[] event(int type, Bytes body, double timeS) {
    Bytes data = new Bytes().tlv(128, new Bytes().u64(clockUs(timeS)));
    return new Bytes()
        .tlv(246, data.tlv(type, body))
        .asMessage(READER_EVENT_NOTIFICATION, nextId++);
  }

  private long clockUs(double timeS) {
    return Math.round(ownClockS.applyAsDouble(timeS) * 1e6);
  }

  private void spawn(Runnable work) {
    Thread thread = new Thread(work, "simulated-reader-" + port());
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public synchronized void close() {
    if (client != null) {
      client.send(event(257, new Bytes()));
      release(client);
    }
    try {
      listener.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
