package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the calls of readers that dial, and tells them apart by their source address. A port is
 * open only while a reader is expected on it. Nothing is read from a stranger, or sent to one.
 */
final class Switchboard {
  /** Where one reader's calls arrive. */
  final class Line implements AutoCloseable {
    private final int port;
    private final ServerSocket listener;
    private final BlockingQueue<Socket> call = new ArrayBlockingQueue<>(1);
    volatile Set<InetAddress> callers;
    volatile @Nullable InetAddress lastStranger;

    private Line(int port, ServerSocket listener, Set<InetAddress> callers) {
      this.port = port;
      this.listener = listener;
      this.callers = callers;
    }

    @Nullable Socket answer(int waitMs) throws InterruptedException {
      return call.poll(waitMs, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
      remove(this);
    }
  }

  private final @Nullable String listenHost;
  private final List<Line> lines = new ArrayList<>();

  Switchboard(@Nullable String listenHost) {
    this.listenHost = listenHost;
  }

  Line expect(int port, Set<InetAddress> callers) throws LlrpException {
    // A name lookup must not hold the lock that every call needs.
    var address =
        listenHost == null ? new InetSocketAddress(port) : new InetSocketAddress(listenHost, port);
    synchronized (this) {
      List<Line> others = linesOn(port);
      var line =
          new Line(port, others.isEmpty() ? listen(address) : others.get(0).listener, callers);
      lines.add(line);
      return line;
    }
  }

  private ServerSocket listen(InetSocketAddress address) throws LlrpException {
    ServerSocket listener = null;
    try {
      listener = new ServerSocket();
      listener.bind(address);
    } catch (IOException e) {
      Watchdog.close(listener);
      String where = address.getHostString() + " port " + address.getPort();
      throw new LlrpException(
          Cause.CANNOT_LISTEN, "we cannot listen on " + where + " (" + e.getMessage() + ")", e);
    }
    ServerSocket bound = listener;
    Watchdog.daemon("llrp-port-" + address.getPort(), () -> accept(bound)).start();
    return bound;
  }

  private void accept(ServerSocket listener) {
    while (!listener.isClosed()) {
      try {
        putThrough(listener.accept());
      } catch (IOException e) {
        // Either closed, or short of file handles for a while.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Link.POLL_MS));
      }
    }
  }

  private synchronized void putThrough(Socket caller) {
    List<Line> candidates = linesOn(caller.getLocalPort());
    for (Line line : candidates) {
      if (line.callers.contains(caller.getInetAddress())) {
        // A running connection is never displaced. Only the newest call waits for its end.
        Watchdog.close(line.call.poll());
        line.call.add(caller);
        return;
      }
    }
    candidates.forEach(line -> line.lastStranger = caller.getInetAddress());
    Watchdog.close(caller);
  }

  private synchronized void remove(Line line) {
    lines.remove(line);
    Watchdog.close(line.call.poll());
    if (linesOn(line.port).isEmpty()) {
      Watchdog.close(line.listener);
    }
  }

  private List<Line> linesOn(int port) {
    return lines.stream().filter(line -> line.port == port).toList();
  }
}
