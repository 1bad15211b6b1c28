package dev.forktrail.app.edge;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.PemFile;
import dev.forktrail.app.server.Reach;
import dev.forktrail.llrp.ReaderNetwork;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** What the command line and the environment tell an agent, checked at once. */
public final class AgentOptions {
  private static final String TOKEN = "FORKTRAIL_EDGE_TOKEN";
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

  final URI server;
  final String token;
  final int spoolMb;
  final Optional<SSLContext> trust;
  private final Map<String, String> environment;

  private AgentOptions(URI server, Map<String, String> environment) {
    this.server = server;
    this.environment = environment;
    token = variable(TOKEN).orElse("").strip();
    if (!token.matches("ft_[\\w-]+")) {
      throw new StartFailure(TOKEN + " must hold a site's token of the purpose EDGE, ft_…");
    }
    String megabytes = variable("FORKTRAIL_SPOOL_MB").orElse("256").strip();
    if (!megabytes.matches("[1-9]\\d{0,6}")) {
      throw new StartFailure("FORKTRAIL_SPOOL_MB must be a whole number, at least 1");
    }
    spoolMb = Integer.parseInt(megabytes);
    trust =
        variable("FORKTRAIL_TLS_CA")
            .flatMap(path -> PemFile.namedBy("FORKTRAIL_TLS_CA", path))
            .map(AgentOptions::trusting);
  }

  public static AgentOptions of(String server, boolean allowHttp, Map<String, String> environment) {
    URI origin = URI.create(Reach.origin("--server", server.strip()));
    if (origin.getScheme().equals("http")
        && !allowHttp
        && !LOOPBACK.matcher(origin.getHost()).matches()) {
      throw new StartFailure(
          "--server must use https, or the token travels unencrypted; --allow-http permits that");
    }
    return new AgentOptions(origin, environment);
  }

  ReaderNetwork readerNetwork(DoubleSupplier clockS) {
    return new ReaderNetwork(
        variable("FORKTRAIL_READER_LISTEN_HOST").orElse(null),
        variable("FORKTRAIL_READER_KEYSTORE").map(Path::of).orElse(null),
        variable("FORKTRAIL_READER_KEYSTORE_PASSWORD").orElse(""),
        clockS);
  }

  /** These authorities take the place of the system's. */
  private static SSLContext trusting(PemFile authorities) {
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (X509Certificate each : authorities.certificates()) {
        store.setCertificateEntry("authority " + store.size(), each);
      }
      var managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      managers.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException unusable) {
      throw new StartFailure("cannot use FORKTRAIL_TLS_CA", unusable);
    }
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }
}
