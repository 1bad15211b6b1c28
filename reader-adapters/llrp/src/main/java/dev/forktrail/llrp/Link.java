package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Instant;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.types.LLRPMessage;

/** Frames in and messages out on one connected socket, whoever dialled. */
final class Link {
  static final int POLL_MS = 40;

  private final Socket socket;
  private final int silenceMs;
  private final DoubleSupplier clockS;
  private final FrameDecoder frames = new FrameDecoder();
  private long heardNs = System.nanoTime();
  private double arrivalS;
  private boolean paused;

  Link(Socket socket, int silenceMs, DoubleSupplier clockS) throws IOException {
    this.clockS = clockS;
    this.socket = socket;
    this.silenceMs = silenceMs;
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(POLL_MS);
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
    Frame frame = frames.next();
    if (frame == null) {
      receive();
      frame = frames.next();
    }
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

  void send(LLRPMessage message, int id) throws IOException {
    socket.getOutputStream().write(Toolkit.encode(message, id));
  }

  private void receive() throws IOException {
    try {
      if (!frames.fill(socket.getInputStream())) {
        throw new LlrpException(Cause.DISCONNECTED, "the reader closed the connection");
      }
      arrivalS = timeS();
      heardNs = System.nanoTime();
    } catch (SocketTimeoutException e) {
      paused = frames.pendingBytes() == 0;
      if (msSince(heardNs) > silenceMs) {
        throw new LlrpException(
            Cause.SILENT,
            "the reader has gone silent; check its power and network, and that it is in LLRP mode",
            e);
      }
    }
  }
}
