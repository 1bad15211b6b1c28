package dev.forktrail.simulator.reader;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;

/** One client's socket. Sending only queues, so a client that stalls never holds up the world. */
final class Connection {
  private static final int LONGEST_REQUEST_BYTES = 1 << 16;
  private static final int CONGESTED_AT_MESSAGES = 20_000;
  private static final byte[] END = {};

  record Request(int version, int type, int id, Fields fields) {}

  private final Socket socket;
  private final DataInputStream in;
  private final BlockingQueue<byte[]> outbox = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private final Set<Fault> faults;
  private final SplittableRandom cuts = new SplittableRandom(1);
  private boolean holding;

  Connection(Socket socket, Set<Fault> faults) throws IOException {
    this.faults = faults;
    this.socket = socket;
    socket.setTcpNoDelay(true);
    in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
  }

  Request receive() throws IOException {
    int head = in.readUnsignedShort();
    int length = in.readInt();
    int id = in.readInt();
    if (length < Bytes.HEADER_BYTES || length > LONGEST_REQUEST_BYTES) {
      throw new IOException("A request claims " + length + " bytes");
    }
    byte[] body = new byte[length - Bytes.HEADER_BYTES];
    in.readFully(body);
    return new Request(head >> 10 & 7, head & 1023, id, new Fields(ByteBuffer.wrap(body)));
  }

  void send(byte[] message) {
    if (faults.contains(Fault.SILENT)) {
      return;
    }
    if (holding) {
      held.writeBytes(message);
    } else {
      outbox.add(message);
    }
  }

  /** While held, messages gather and then leave together, which wakes the writing thread once. */
  void hold(boolean on) {
    holding = on;
    if (!on && held.size() > 0) {
      outbox.add(held.toByteArray());
      held.reset();
    }
  }

  boolean isCongested() {
    return outbox.size() >= CONGESTED_AT_MESSAGES;
  }

  /** Closes the socket once all that is queued has gone out. */
  void finish() {
    hold(false);
    outbox.add(END);
  }

  /** The last piece stays unflushed, to leave with the first of the next message. */
  private void writeRagged(byte[] message, OutputStream out) throws IOException {
    for (byte each : message) {
      out.write(each);
      if (cuts.nextInt(20) == 0) {
        out.flush();
        LockSupport.parkNanos(200_000);
      }
    }
  }

  /** Runs on a thread of its own until the connection ends. */
  void write() {
    try (socket) {
      OutputStream out = new BufferedOutputStream(socket.getOutputStream());
      for (byte[] message = outbox.take(); message.length > 0; message = outbox.take()) {
        if (faults.contains(Fault.RAGGED_STREAM)) {
          writeRagged(message, out);
        } else {
          out.write(message);
        }
        if (outbox.isEmpty()) {
          out.flush();
        }
      }
      out.flush();
    } catch (IOException e) {
      outbox.clear(); // The socket is closed now, which the receiving thread notices.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
