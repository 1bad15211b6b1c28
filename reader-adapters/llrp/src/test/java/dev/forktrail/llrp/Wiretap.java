package dev.forktrail.llrp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Stands between one client and a reader, and keeps all that each sends. */
final class Wiretap implements AutoCloseable {
  final ByteArrayOutputStream fromClient = new ByteArrayOutputStream();
  final ByteArrayOutputStream fromReader = new ByteArrayOutputStream();
  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  Wiretap(int readerPort) throws IOException {
    Watchdog.daemon("wiretap", () -> join(readerPort)).start();
  }

  int port() {
    return listener.getLocalPort();
  }

  private void join(int readerPort) {
    try (Socket client = listener.accept();
        Socket reader = new Socket(InetAddress.getLoopbackAddress(), readerPort)) {
      Watchdog.daemon("wiretap", () -> copy(client, reader, fromClient)).start();
      copy(reader, client, fromReader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void copy(Socket from, Socket to, ByteArrayOutputStream kept) {
    byte[] buffer = new byte[8192];
    try {
      for (int n = from.getInputStream().read(buffer);
          n > 0;
          n = from.getInputStream().read(buffer)) {
        kept.write(buffer, 0, n);
        to.getOutputStream().write(buffer, 0, n);
      }
    } catch (IOException e) {
      // The other direction has closed both sockets.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
