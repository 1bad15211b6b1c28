package dev.forktrail.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.files.SecretFile;
import dev.forktrail.app.server.DataFolder;
import dev.forktrail.app.server.Environment;
import dev.forktrail.app.server.Server;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.Role;
import dev.forktrail.service.account.Users;
import jakarta.enterprise.inject.spi.CDI;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;

/** The admin's sign-in, which the demo prints and its simulator uses. */
public final class DemoSignIn {
  static final String USER = "admin";
  private static final int RANDOM_BYTES = 10;

  private final String password;
  private final boolean given;
  private final boolean demoOwnsDatabase;

  private DemoSignIn(String password, boolean given, boolean demoOwnsDatabase) {
    this.password = password;
    this.given = given;
    this.demoOwnsDatabase = demoOwnsDatabase;
  }

  /** Call this before the server starts, while a new data folder can still be told. */
  public static DemoSignIn choose(DataFolder data) throws IOException {
    Optional<String> given = Environment.get("FORKTRAIL_ADMIN_PASSWORD");
    // The file also marks the folder as the demo's, so a server's folder never gets one.
    Path file = data.path().resolve("demo-password");
    if (!Files.exists(file) && Files.exists(data.embeddedDatabase())) {
      return new DemoSignIn(given.orElseThrow(DemoSignIn::unknownPassword), true, false);
    }
    String kept = SecretFile.readOrCreate(file, RANDOM_BYTES);
    return new DemoSignIn(given.orElse(kept), given.isPresent(), Server.externalUrl().isEmpty());
  }

  /** Makes sure that the sign-in works. Only in the demo's own database may that reset it. */
  public void establish(URI server) throws IOException {
    if (isAcceptedBy(server)) {
      return;
    }
    if (!demoOwnsDatabase) {
      throw unknownPassword();
    }
    CDI.current().select(Users.class).get().put(USER, Role.ADMIN, password, AllowedSites.ALL.ids());
  }

  public String password() {
    return password;
  }

  public String instruction() {
    return "Sign in as admin with the password "
        + (given ? "in FORKTRAIL_ADMIN_PASSWORD" : password);
  }

  private boolean isAcceptedBy(URI server) throws IOException {
    var request =
        (HttpURLConnection) server.resolve("/api/v1/users").toURL().openConnection(Proxy.NO_PROXY);
    String credentials =
        Base64.getEncoder().encodeToString((USER + ":" + password).getBytes(UTF_8));
    request.setRequestProperty("Authorization", "Basic " + credentials);
    try {
      return request.getResponseCode() == HttpURLConnection.HTTP_OK;
    } finally {
      request.disconnect();
    }
  }

  private static StartFailure unknownPassword() {
    return new StartFailure(
        "this database was not made by the demo; put its admin's password in"
            + " FORKTRAIL_ADMIN_PASSWORD, or give the demo a database of its own");
  }
}
