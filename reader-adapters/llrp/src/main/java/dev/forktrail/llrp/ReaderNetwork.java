package dev.forktrail.llrp;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Our end of the readers' network. Clients whose readers dial the same port must share one. */
public final class ReaderNetwork {
  interface Resolver {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  final Resolver resolver;
  final Switchboard switchboard;
  final Tls tls;
  final DoubleSupplier clockS;

  /** Listens on all interfaces when a reader is to dial, and has no certificate. */
  public ReaderNetwork() {
    this(null, null, "");
  }

  /**
   * Opens nothing yet. A fault in these settings shows in the status of the readers that need them.
   *
   * @param listenHost the address at which readers that dial reach us; null for all of ours
   * @param keystore PKCS #12 with our certificate and key, read anew for each TLS connection
   */
  public ReaderNetwork(
      @Nullable String listenHost, @Nullable Path keystore, String keystorePassword) {
    this(listenHost, keystore, keystorePassword, Link::nowS);
  }

  /** The same, with reads dated by another clock than the machine's, in epoch seconds. */
  public ReaderNetwork(
      @Nullable String listenHost,
      @Nullable Path keystore,
      String keystorePassword,
      DoubleSupplier clockS) {
    this(listenHost, new Tls(keystore, keystorePassword), InetAddress::getAllByName, clockS);
  }

  ReaderNetwork(@Nullable String listenHost, Tls tls, Resolver resolver) {
    this(listenHost, tls, resolver, Link::nowS);
  }

  private ReaderNetwork(
      @Nullable String listenHost, Tls tls, Resolver resolver, DoubleSupplier clockS) {
    this.clockS = clockS;
    this.tls = tls;
    this.resolver = resolver;
    switchboard = new Switchboard(listenHost);
  }
}
