package dev.forktrail.app.server;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;

/** Where the server takes HTTP requests. */
public record ListenAddress(InetAddress host, int port) {

  /** Tries the address out, so that a taken port is reported before anything slow has started. */
  public static ListenAddress requireFree(String host, int port) {
    if (port < 0 || port > 65_535) {
      throw new StartFailure("--port must be between 0 and 65535, not " + port);
    }
    try (var probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return new ListenAddress(probe.getInetAddress(), probe.getLocalPort());
    } catch (UnknownHostException unknown) {
      throw new StartFailure("--host names no known address", unknown);
    } catch (IOException refused) {
      if (String.valueOf(refused.getMessage()).contains("in use")) {
        throw new StartFailure("port " + port + " is already in use; choose another with --port");
      }
      throw new StartFailure("cannot listen on " + host + " port " + port, refused);
    }
  }

  /** The address that reaches the server from this machine. */
  public URI url() {
    return url(false);
  }

  public URI url(boolean overTls) {
    InetAddress reachable = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
    String literal = reachable.getHostAddress();
    return URI.create(
        (overTls ? "https://" : "http://")
            + (reachable instanceof Inet6Address ? "[" + literal + "]" : literal)
            + ":"
            + port);
  }
}
