package dev.forktrail.app.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forktrail.app.failure.StartFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A PEM file that an environment variable names. Its faults name the variable and never its text.
 */
public record PemFile(String variable, Path path) {
  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern CERTIFICATE =
      Pattern.compile("-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----");

  public static Optional<PemFile> namedBy(String variable, String value) {
    if (value.contains("-----BEGIN")) {
      throw new StartFailure(variable + " takes the path of a PEM file, not its text");
    }
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(new PemFile(variable, Path.of(value).toAbsolutePath()));
  }

  String text() {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(MOST_BYTES), ISO_8859_1);
    } catch (IOException unreadable) {
      throw new StartFailure("cannot read " + variable, unreadable);
    }
  }

  /** At least one, in the file's order. */
  public List<X509Certificate> certificates() {
    List<X509Certificate> found = new ArrayList<>();
    try {
      for (Matcher block = CERTIFICATE.matcher(text()); block.find(); ) {
        var der = new ByteArrayInputStream(Base64.getMimeDecoder().decode(block.group(1)));
        found.add(
            (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(der));
      }
    } catch (CertificateException | IllegalArgumentException damaged) {
      throw fault("holds a damaged certificate");
    }
    if (found.isEmpty()) {
      throw fault("holds no PEM certificate, which starts with -----BEGIN CERTIFICATE-----");
    }
    return found;
  }

  StartFailure fault(String what) {
    return new StartFailure(variable + " (" + path + ") " + what);
  }
}
