package dev.forktrail.service.enrolment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.account.Secrets;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells a phone where the server is and whom to trust for it. */
@Singleton
public class Links {
  private final Optional<String> publicUrl;
  private final Optional<byte[]> authorityDer;

  Links(
      @ConfigProperty(name = "forktrail.public-url") Optional<String> publicUrl,
      @ConfigProperty(name = "forktrail.authority") Optional<String> authorityBase64) {
    this.publicUrl = publicUrl;
    this.authorityDer = authorityBase64.map(Base64.getDecoder()::decode);
  }

  /** The configured address, or else the one by which a technician reached us. */
  public String server(String origin) {
    return publicUrl.orElse(origin);
  }

  public String app(String origin) {
    return server(origin) + AppDownload.PATH;
  }

  public boolean hasAuthority() {
    return authorityDer.isPresent();
  }

  String enrolment(String origin, String code) {
    return "forktrail://enrol?server="
        + URLEncoder.encode(server(origin), UTF_8)
        + "&code="
        + code
        + authorityDer.map(der -> "&ca=" + Secrets.sha256(der)).orElse("");
  }

  Optional<String> authorityPem() {
    return authorityDer
        .map(Base64.getMimeEncoder(64, new byte[] {'\n'})::encodeToString)
        .map(lines -> "-----BEGIN CERTIFICATE-----\n" + lines + "\n-----END CERTIFICATE-----\n");
  }
}
