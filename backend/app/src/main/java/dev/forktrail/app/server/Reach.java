package dev.forktrail.app.server;

import dev.forktrail.app.failure.StartFailure;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How phones and browsers reach the server, from environment variables that are checked at once.
 */
public final class Reach {
  private static final String CERTIFICATE = "FORKTRAIL_TLS_CERT";
  private static final String KEY = "FORKTRAIL_TLS_KEY";

  private final Map<String, String> environment;
  private final Map<String, String> settings = new HashMap<>();
  private final Optional<Tls> tls;

  private Reach(Map<String, String> environment, boolean mayUseTls) {
    this.environment = environment;
    tls = mayUseTls ? readTls() : Optional.empty();
    String url = variable("FORKTRAIL_PUBLIC_URL");
    if (!url.isEmpty()) {
      settings.put("forktrail.public-url", origin("FORKTRAIL_PUBLIC_URL", url.strip()));
    }
    // Behind a proxy, the authority vouches for the proxy's certificate and maybe not for ours.
    pemFile("FORKTRAIL_TLS_CA")
        .ifPresent(file -> readAuthority(file, url.isEmpty() ? tls : Optional.empty()));
    String apk = variable("FORKTRAIL_APK");
    if (!apk.isEmpty()) {
      Path file = Path.of(apk).toAbsolutePath();
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new StartFailure("FORKTRAIL_APK (" + file + ") is not a file that can be read");
      }
      settings.put("forktrail.apk", file.toString());
    }
  }

  public static Reach of(Map<String, String> environment) {
    return new Reach(environment, true);
  }

  /** For the demo, whose simulated devices call the server over plain HTTP. */
  public static Reach withoutTls(Map<String, String> environment) {
    return new Reach(environment, false);
  }

  public boolean usesTls() {
    return tls.isPresent();
  }

  Map<String, String> settings() {
    return settings;
  }

  private Optional<Tls> readTls() {
    Optional<PemFile> certificate = pemFile(CERTIFICATE);
    Optional<PemFile> key = pemFile(KEY);
    if (certificate.isPresent() != key.isPresent()) {
      throw new StartFailure(
          "HTTPS needs both "
              + CERTIFICATE
              + " and "
              + KEY
              + ", but "
              + (key.isEmpty() ? KEY : CERTIFICATE)
              + " is not set");
    }
    if (certificate.isEmpty()) {
      return Optional.empty();
    }
    var pair = new Tls(certificate.get(), key.orElseThrow());
    pair.check();
    settings.put("quarkus.tls.https.key-store.pem.own.cert", pair.certificate().path().toString());
    settings.put("quarkus.tls.https.key-store.pem.own.key", pair.key().path().toString());
    settings.put("quarkus.http.tls-configuration-name", "https");
    settings.put("quarkus.http.insecure-requests", "disabled");
    // Browsers then speak the same HTTP as without TLS, on which the dashboard is tested.
    settings.put("quarkus.http.http2", "false");
    return Optional.of(pair);
  }

  private void readAuthority(PemFile file, Optional<Tls> vouchedFor) {
    List<X509Certificate> found = file.certificates();
    if (found.size() > 1) {
      throw file.fault("holds " + found.size() + " certificates; give only the root");
    }
    if (vouchedFor.isPresent() && !vouchedFor.get().leadsTo(found.get(0))) {
      throw file.fault(
          "did not sign " + CERTIFICATE + ", or that file lacks an intermediate certificate");
    }
    try {
      settings.put(
          "forktrail.authority", Base64.getEncoder().encodeToString(found.get(0).getEncoded()));
    } catch (CertificateEncodingException damaged) {
      throw file.fault("holds a damaged certificate");
    }
  }

  /** A scheme, host and port from the setting of this name. */
  public static String origin(String setting, String given) {
    // The value is not repeated, as it may hold a password.
    var fault =
        new StartFailure(
            setting + " must look like https://forktrail.example.com:8443, without a path");
    try {
      var url = new URI(given.replaceFirst("/$", ""));
      String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
      String origin =
          scheme + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
      if (!scheme.matches("https?")
          || url.getPort() > 65_535
          || !origin.equalsIgnoreCase(url.toString())) {
        throw fault;
      }
      return origin;
    } catch (URISyntaxException unreadable) {
      throw fault;
    }
  }

  private Optional<PemFile> pemFile(String name) {
    return PemFile.namedBy(name, variable(name));
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
