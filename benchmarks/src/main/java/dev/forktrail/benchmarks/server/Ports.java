package dev.forktrail.benchmarks.server;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/**
 * Ports below those that systems lend to outgoing connections, which could take one before its
 * server starts.
 */
public final class Ports {
  /** The UDP port of the same number stays open, so that no other run picks it meanwhile. */
  private static final List<DatagramSocket> CLAIMS = new ArrayList<>();

  private Ports() {}

  public static synchronized int free() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    for (int port = 12_000; ; port++) {
      try {
        CLAIMS.add(new DatagramSocket(port, loopback));
        new ServerSocket(port, 1, loopback).close();
        return port;
      } catch (BindException taken) {
        // The next one may be free.
      }
    }
  }
}
