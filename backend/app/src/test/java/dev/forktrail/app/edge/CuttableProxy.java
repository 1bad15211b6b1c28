package dev.forktrail.app.edge;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

/** Passes bytes to a port of this machine, as a link that can fail. */
final class CuttableProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final int target;
  private final AtomicInteger answersToLose = new AtomicInteger();
  private volatile boolean cut;

  CuttableProxy(int target) throws IOException {
    this.target = target;
    threads.execute(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  /** Bytes vanish and no connection is closed, as when a cable is cut. */
  void cut() {
    cut = true;
  }

  /** The next request of more than 5 kB gets through, but its answer does not. */
  void mendButLoseAnAnswer() {
    answersToLose.set(1);
    cut = false;
  }

  boolean hasLostTheAnswer() {
    return answersToLose.get() == 0;
  }

  private void accept() {
    try {
      while (true) {
        Socket near = listener.accept();
        var far = new Socket(InetAddress.getLoopbackAddress(), target);
        near.setTcpNoDelay(true);
        far.setTcpNoDelay(true);
        sockets.addAll(List.of(near, far));
        var asked = new AtomicInteger();
        threads.execute(() -> pump(near, far, bytes -> asked.addAndGet(bytes) > 0));
        threads.execute(
            () ->
                pump(
                    far,
                    near,
                    bytes -> asked.getAndSet(0) < 5_000 || !answersToLose.compareAndSet(1, 0)));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void pump(Socket from, Socket to, IntPredicate passes) {
    try (from;
        to) {
      byte[] buffer = new byte[1 << 16];
      boolean broken = false;
      for (int bytes; (bytes = from.getInputStream().read(buffer)) > 0; ) {
        broken |= cut;
        if (!passes.test(bytes)) {
          return;
        }
        if (!broken) {
          to.getOutputStream().write(buffer, 0, bytes);
        }
      }
    } catch (IOException ended) {
      // Closing both ends tells the other side.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
