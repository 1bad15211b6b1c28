package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.messages.KEEPALIVE_ACK;
import org.llrp.ltk.types.LLRPMessage;

/** Frames in and messages out on one connected socket, whoever dialled. */
final class Link {
  static final int POLL_MS = 40;

  /** So much of a long message is a sign of life. Less may be keepalives behind a false length. */
  private static final int PROGRESS_BYTES = 64 << 10;

  private static final byte[] KEEPALIVE_ANSWER = Toolkit.encode(new KEEPALIVE_ACK(), 0);
  private static final int ID_OFFSET = 6;

  private final Socket plain;
  private final Socket wire;
  private final int silenceMs;
  private final DoubleSupplier clockS;
  private final Throttle throttle;
  private final FrameDecoder frames = new FrameDecoder();
  private long heardNs = System.nanoTime();
  private int pendingWhenHeard;
  private long throttledMs;
  private double arrivalS;
  private boolean paused;

  /** The wire is the plain socket itself, or TLS over it. */
  Link(Socket plain, Socket wire, int silenceMs, DoubleSupplier clockS, Throttle throttle)
      throws IOException {
    this.plain = plain;
    this.wire = wire;
    this.silenceMs = silenceMs;
    this.clockS = clockS;
    this.throttle = throttle;
    plain.setTcpNoDelay(true);
    wire.setSoTimeout(POLL_MS);
  }

  static double nowS() {
    Instant now = Instant.now();
    return (double) now.getEpochSecond() + now.getNano() / 1e9;
  }

  static long msSince(long startNs) {
    return (System.nanoTime() - startNs) / 1_000_000;
  }

  /** The next frame, or null when none is whole after a short wait. */
  @Nullable Frame poll() throws IOException {
    paused = false;
    if (!throttle.allows(System.nanoTime())) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MS));
      throttledMs += POLL_MS;
      heardNs = System.nanoTime();
      return null;
    }
    Frame frame = frames.next();
    if (frame == null) {
      receive();
      frame = frames.next();
    }
    if (frame != null) {
      throttle.charge(frame.bytes().length);
    }
    checkLife(frame != null);
    return frame;
  }

  /** Our time now. */
  double timeS() {
    return clockS.getAsDouble();
  }

  /** Our time when the last frame came. */
  double arrivalS() {
    return arrivalS;
  }

  /** Whether the last poll found the stream at rest between two frames. */
  boolean paused() {
    return paused;
  }

  /** How long we have kept the reader waiting, in all. */
  long throttledMs() {
    return throttledMs;
  }

  void send(LLRPMessage message, int id) throws IOException {
    send(Toolkit.encode(message, id));
  }

  /** Sent twice a second, so the toolkit's costly encoding is done once. */
  void acknowledgeKeepalive(int id) throws IOException {
    send(ByteBuffer.wrap(KEEPALIVE_ANSWER.clone()).putInt(ID_OFFSET, id).array());
  }

  private void send(byte[] bytes) throws IOException {
    Future<?> limit = Watchdog.closeAfter(silenceMs, plain);
    try {
      wire.getOutputStream().write(bytes);
    } finally {
      limit.cancel(false);
    }
  }

  private void receive() throws IOException {
    try {
      if (!frames.fill(wire.getInputStream())) {
        throw new LlrpException(Cause.DISCONNECTED, "the reader closed the connection");
      }
      arrivalS = timeS();
    } catch (SocketTimeoutException e) {
      paused = frames.pendingBytes() == 0;
    }
  }

  private void checkLife(boolean gotFrame) throws LlrpException {
    if (gotFrame || frames.pendingBytes() - pendingWhenHeard >= PROGRESS_BYTES) {
      heardNs = System.nanoTime();
      pendingWhenHeard = frames.pendingBytes();
    } else if (msSince(heardNs) > silenceMs) {
      throw new LlrpException(
          Cause.SILENT,
          frames.pendingBytes() > 0
              ? "the reader began a message and never finished it"
              : "the reader has gone silent; check its power and network, that it is in LLRP mode, and whether it expects TLS");
    }
  }
}
