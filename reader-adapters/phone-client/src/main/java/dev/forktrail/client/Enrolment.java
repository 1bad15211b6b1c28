package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Which forklift a phone rides on, and how it reaches the server. It holds a secret. */
public final class Enrolment {
  public final String server;
  public final String site;
  public final String forklift;
  final String token;
  final @Nullable String authorityPem;

  Enrolment(String server, JsonObject grant, @Nullable String authorityPem) throws IOException {
    this.server = server;
    site = Json.text(grant, "site");
    forklift = Json.text(grant, "forklift");
    token = Json.text(grant, "token");
    this.authorityPem = authorityPem;
    if (!(site + forklift).matches("[\\w.-]+") || !token.matches("[!-~]+")) {
      throw new IOException("The site, forklift or token is malformed");
    }
  }

  /** Null if nothing is saved there. */
  public static @Nullable Enrolment load(File file) throws IOException {
    if (!file.exists()) {
      return null;
    }
    JsonObject saved = SafeFile.read(file);
    return new Enrolment(Json.text(saved, "server"), saved, Json.optionalText(saved, "authority"));
  }

  /** Give it a file that only the app can read, and that no backup takes. */
  public void save(File file) throws IOException {
    JsonObject saved = new JsonObject();
    saved.addProperty("server", server);
    saved.addProperty("site", site);
    saved.addProperty("forklift", forklift);
    saved.addProperty("token", token);
    saved.addProperty("authority", authorityPem);
    SafeFile.write(file, saved);
  }
}
