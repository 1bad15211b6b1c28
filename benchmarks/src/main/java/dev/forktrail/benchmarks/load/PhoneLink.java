package dev.forktrail.benchmarks.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One phone's uploads. As in the app: a kept connection, one request at a time, and retries. */
final class PhoneLink {
  private static final double RETRY_AFTER_S = 0.25;
  private static final String LENGTH = "content-length: ";

  /** Told of each attempt's end. */
  interface Listener {
    void stored(Cue.Batch batch, int sequence);

    void failed(String why);
  }

  private final InetSocketAddress server;
  private final String head;
  private final String bootId = "\"bootId\":\"" + UUID.randomUUID() + "\"";
  private final Selector selector;
  private final RunClock clock;
  private final Listener listener;
  private final ArrayDeque<Cue.Batch> outbox = new ArrayDeque<>();
  private final ByteBuffer answer = ByteBuffer.allocate(1 << 14);
  private @Nullable SocketChannel channel;
  private @Nullable ByteBuffer request;
  private int sequence;
  private double resumeS = Double.NEGATIVE_INFINITY;

  PhoneLink(URI uploads, String token, Selector selector, RunClock clock, Listener listener) {
    server = new InetSocketAddress(uploads.getHost(), uploads.getPort());
    head =
        ("POST " + uploads.getPath() + " HTTP/1.1\r\nHost: " + uploads.getAuthority())
            + ("\r\nAuthorization: Bearer " + token)
            + "\r\nAccept: */*\r\nAccept-Encoding: gzip\r\nConnection: Keep-Alive"
            + "\r\nContent-Type: application/json\r\nContent-Length: ";
    this.selector = selector;
    this.clock = clock;
    this.listener = listener;
  }

  void add(Cue.Batch batch) {
    outbox.add(batch);
  }

  boolean isIdle() {
    return outbox.isEmpty();
  }

  /** Sends as much as the socket takes. */
  void send(double nowS) {
    if (outbox.isEmpty() || nowS < resumeS) {
      return;
    }
    try {
      if (channel == null) {
        channel = SocketChannel.open(server).setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
      }
      if (request == null) {
        request = requestFor(outbox.getFirst(), clock.nowS());
      }
      if (request.hasRemaining()) {
        channel.write(request);
      }
    } catch (IOException failure) {
      fail(failure);
    }
  }

  private ByteBuffer requestFor(Cue.Batch batch, double nowS) {
    String tail =
        (bootId + ",\"sequence\":" + sequence + ",\"droppedBatches\":0")
            + (",\"sealed\":{" + clocks(batch.timeS()) + "}")
            + (",\"sent\":{" + clocks(nowS) + "," + bootId + "}}");
    String headers = head + (batch.samples().length + tail.length()) + "\r\n\r\n";
    return ByteBuffer.allocate(headers.length() + batch.samples().length + tail.length())
        .put(headers.getBytes(StandardCharsets.ISO_8859_1))
        .put(batch.samples())
        .put(tail.getBytes(StandardCharsets.ISO_8859_1))
        .flip();
  }

  private String clocks(double timeS) {
    long wallMs = (long) (1e3 * clock.toEpochS(timeS));
    return "\"elapsedMs\":" + OpenBatch.elapsed(timeS, 1e3) + ",\"wallMs\":" + wallMs;
  }

  void receive() {
    try {
      if (Objects.requireNonNull(channel).read(answer) < 0) {
        throw new IOException("The server closed the connection");
      }
      String text = new String(answer.array(), 0, answer.position(), StandardCharsets.ISO_8859_1);
      int body = text.indexOf("\r\n\r\n") + 4;
      if (body < 4 || text.length() < body + bodyLength(text.substring(0, body))) {
        return;
      }
      if (!text.startsWith("HTTP/1.1 200") || !text.contains("\"sequence\":" + sequence + ",")) {
        throw new IOException(text.substring(0, text.indexOf('\r')) + " " + text.substring(body));
      }
      answer.clear();
      request = null;
      listener.stored(outbox.removeFirst(), sequence++);
    } catch (IOException failure) {
      fail(failure);
    }
  }

  private static int bodyLength(String headers) {
    int at = headers.toLowerCase(Locale.ROOT).indexOf(LENGTH);
    return at < 0
        ? 0
        : Integer.parseInt(headers, at + LENGTH.length(), headers.indexOf('\r', at), 10);
  }

  private void fail(IOException failure) {
    listener.failed(String.valueOf(failure.getMessage()));
    close();
    answer.clear();
    request = null;
    resumeS = clock.nowS() + RETRY_AFTER_S;
  }

  void close() {
    try {
      if (channel != null) {
        channel.close();
      }
      channel = null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
