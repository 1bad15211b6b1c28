package dev.forktrail.simulator.reader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** How a reader gets its clients, all on loopback: it listens, and can also dial. */
final class Sockets implements AutoCloseable {
  private static final long REDIAL_NS = TimeUnit.MILLISECONDS.toNanos(100);

  interface Greeter {
    void greet(Socket client) throws IOException;
  }

  volatile @Nullable SSLContext tls;
  private final ServerSocket listener;

  Sockets() throws IOException {
    listener = new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  int port() {
    return listener.getLocalPort();
  }

  void listen(Greeter greeter) {
    spawn(
        () -> {
          while (!listener.isClosed()) {
            try {
              greeter.greet(secured(listener.accept(), false));
            } catch (IOException e) {
              LockSupport.parkNanos(REDIAL_NS); // Closed, or the caller is gone already.
            }
          }
        });
  }

  void dial(InetAddress from, int port, BooleanSupplier wantsClient, Greeter greeter) {
    spawn(
        () -> {
          while (!listener.isClosed()) {
            if (wantsClient.getAsBoolean()) {
              tryToCall(from, new InetSocketAddress(listener.getInetAddress(), port), greeter);
            }
            LockSupport.parkNanos(REDIAL_NS);
          }
        });
  }

  private void tryToCall(InetAddress from, InetSocketAddress to, Greeter greeter) {
    try {
      greeter.greet(secured(new Socket(to.getAddress(), to.getPort(), from, 0), true));
    } catch (IOException e) {
      // Nobody listens yet, so it calls again.
    }
  }

  private Socket secured(Socket plain, boolean dialled) throws IOException {
    SSLContext context = tls;
    if (context == null) {
      return plain;
    }
    var secured =
        (SSLSocket) context.getSocketFactory().createSocket(plain, null, plain.getPort(), true);
    secured.setUseClientMode(dialled);
    return secured;
  }

  void spawn(Runnable work) {
    Thread thread = new Thread(work, "simulated-reader-" + port());
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    try {
      listener.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
