package dev.forktrail.llrp;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** A reader on a loopback socket that answers requests and otherwise says what a test tells it. */
final class FakeReader implements AutoCloseable {
  /** Its clock is wrong: it stands in January 2000. */
  static final long CLOCK_US = 946_684_800_000_000L;

  private static final Map<Integer, Integer> ANSWER_TYPES =
      Map.of(2, 12, 3, 13, 14, 4, 20, 30, 21, 31, 24, 34, 41, 51);

  final List<Frame> received = new CopyOnWriteArrayList<>();
  final AtomicInteger connections = new AtomicInteger();
  volatile int vendor = 25882;
  volatile int greeting = 0;
  volatile Predicate<Frame> refuses = request -> false;

  private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private volatile Socket client = new Socket();

  FakeReader() throws IOException {
    Thread thread = new Thread(this::serve, "fake-reader");
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return server.getLocalPort();
  }

  List<Integer> receivedTypes() {
    return received.stream().map(Frame::type).toList();
  }

  List<String> receivedHex(int type) {
    return received.stream().filter(frame -> frame.type() == type).map(FakeReader::hex).toList();
  }

  static String hex(Frame frame) {
    return HexFormat.of().withUpperCase().formatHex(frame.bytes());
  }

  synchronized void say(String hex) throws IOException {
    client.getOutputStream().write(Wire.bytes(hex));
  }

  void hangUp() throws IOException {
    client.close();
  }

  @Override
  public void close() throws IOException {
    server.close();
    hangUp();
  }

  private void serve() {
    while (!server.isClosed()) {
      try (Socket accepted = server.accept()) {
        client = accepted;
        connections.incrementAndGet();
        say(Wire.connectionAttempt(CLOCK_US, greeting));
        var in = new DataInputStream(accepted.getInputStream());
        while (true) {
          short type = in.readShort();
          int length = in.readInt();
          ByteBuffer frame = ByteBuffer.allocate(length).putShort(type).putInt(length);
          in.readFully(frame.array(), 6, length - 6);
          answer(new Frame(frame.array()));
        }
      } catch (IOException endOfConnection) {
        // Wait for the next one.
      }
    }
  }

  private void answer(Frame request) throws IOException {
    received.add(request);
    int type = request.type();
    if (refuses.test(request)) {
      say(Wire.message(100, request.id(), Wire.status(109, "not today")));
    } else if (type == 1) {
      say(Wire.message(11, request.id(), Wire.capabilities(vendor)));
    } else if (type == 1023) {
      say(Wire.message(1023, request.id(), "0000651A16", Wire.status(0, "")));
    } else if (ANSWER_TYPES.containsKey(type)) {
      say(Wire.message(ANSWER_TYPES.get(type), request.id(), Wire.status(0, "")));
    }
  }
}
