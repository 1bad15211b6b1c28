package dev.forktrail.benchmarks.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ports below those that systems lend to outgoing connections, which could take one before its
 * server starts.
 */
public final class Ports {
  private static final AtomicInteger NEXT =
      new AtomicInteger(12_000 + (int) (ProcessHandle.current().pid() % 80) * 100);

  private Ports() {}

  public static int free() throws IOException {
    while (true) {
      try (var probe =
          new ServerSocket(NEXT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
        return probe.getLocalPort();
      } catch (BindException taken) {
        // The next one may be free.
      }
    }
  }
}
