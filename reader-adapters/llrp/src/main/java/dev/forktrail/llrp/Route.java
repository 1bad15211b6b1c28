package dev.forktrail.llrp;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets one client its connections, whoever dials. All waiting is done on the client's thread. */
final class Route implements AutoCloseable {
  private final Reader reader;
  private final ReaderNetwork network;
  private final int patienceMs;
  private Switchboard.@Nullable Line line;
  private volatile @Nullable Socket socket;
  private volatile boolean cut;

  Route(Reader reader, ReaderNetwork network, int patienceMs) {
    this.reader = reader;
    this.network = network;
    this.patienceMs = patienceMs;
  }

  /** Whatever the outcome, {@link #hangUp} must follow. */
  Link open(Vitals vitals) throws IOException, InterruptedException {
    Socket plain = reader.dialsIn() ? awaitCall(resolve()) : dial(resolve().get(0));
    Socket wire = reader.tls() ? network.tls.secure(plain, reader, patienceMs, vitals) : plain;
    return new Link(plain, wire, patienceMs, network.clockS, Throttle.standard());
  }

  void hangUp() {
    Watchdog.close(socket);
  }

  /** Ends this connection and any later one. Any thread may call. */
  void cut() {
    cut = true;
    hangUp();
  }

  @Override
  public void close() {
    if (line != null) {
      line.close();
    }
  }

  private List<InetAddress> resolve() throws LlrpException {
    try {
      return List.of(network.resolver.resolve(reader.host()));
    } catch (UnknownHostException e) {
      throw new LlrpException(Cause.UNREACHABLE, "the host name is unknown", e);
    }
  }

  private Socket dial(InetAddress address) throws LlrpException {
    Socket dialled = hold(new Socket());
    try {
      dialled.connect(new InetSocketAddress(address, reader.port()), patienceMs);
      return dialled;
    } catch (ConnectException e) {
      throw new LlrpException(
          Cause.REFUSED,
          e.getMessage() + "; check the port, and that the reader is in LLRP mode",
          e);
    } catch (IOException e) {
      throw new LlrpException(
          Cause.UNREACHABLE,
          e.getMessage() + "; check the address, and the reader's power and network",
          e);
    }
  }

  private Socket awaitCall(List<InetAddress> callers) throws LlrpException, InterruptedException {
    if (line == null) {
      line = network.switchboard.expect(reader.port(), Set.copyOf(callers));
    }
    line.callers = Set.copyOf(callers);
    for (long startNs = System.nanoTime(); !cut && Link.msSince(startNs) < patienceMs; ) {
      Socket call = line.answer(Link.POLL_MS);
      if (call != null) {
        line.lastStranger = null;
        return hold(call);
      }
    }
    InetAddress stranger = line.lastStranger;
    throw new LlrpException(
        Cause.WAITING_FOR_READER_TO_DIAL,
        "the reader has not dialled our port "
            + reader.port()
            + (stranger == null
                ? "; check its server setting, and the firewall"
                : "; a call from " + stranger.getHostAddress() + " was refused as a stranger's"));
  }

  private Socket hold(Socket opened) {
    socket = opened;
    if (cut) {
      hangUp();
    }
    return opened;
  }
}
