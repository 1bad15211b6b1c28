package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Requests to one server. It follows no redirect, so no secret goes anywhere else. */
final class Http {
  private static final int CONNECT_MS = 4_000;
  private static final int READ_MS = 10_000;
  private static final long LONGEST_PAUSE_MS = 600_000;

  private final String server;
  private final @Nullable SSLSocketFactory tls;
  private final @Nullable String token;

  /** Without {@code tls}, the system's authorities are trusted. */
  Http(String server, @Nullable SSLSocketFactory tls, @Nullable String token) {
    this.server = server;
    this.tls = tls;
    this.token = token;
  }

  /** A POST with a body, and a GET without. The path is below {@code /api/v1}. */
  Reply send(String path, @Nullable JsonObject body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(server + "/api/v1" + path).toURL().openConnection();
    if (tls != null && server.startsWith("https:")) {
      ((HttpsURLConnection) http).setSSLSocketFactory(tls);
    }
    http.setConnectTimeout(CONNECT_MS);
    http.setReadTimeout(READ_MS);
    http.setInstanceFollowRedirects(false);
    http.setUseCaches(false);
    http.setRequestProperty("Accept", "*/*");
    if (token != null) {
      http.setRequestProperty("Authorization", "Bearer " + token);
    }
    try {
      if (body != null) {
        http.setDoOutput(true);
        http.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = http.getOutputStream()) {
          out.write(Json.bytes(body));
        }
      }
      int status = http.getResponseCode();
      // Reading to the end lets the connection be used again.
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        return new Reply(status, in == null ? new byte[0] : SafeFile.drain(in), retryAfterMs(http));
      }
    } catch (IOException e) {
      http.disconnect();
      throw e;
    }
  }

  /** Seconds, or a date, which counts from the server's own because the phone's may be wrong. */
  private static long retryAfterMs(HttpURLConnection http) {
    long pauseMs = 1000L * http.getHeaderFieldInt("Retry-After", 0);
    if (pauseMs == 0 && http.getHeaderField("Retry-After") != null && http.getDate() > 0) {
      pauseMs = http.getHeaderFieldDate("Retry-After", 0) - http.getDate();
    }
    return Math.max(0, Math.min(LONGEST_PAUSE_MS, pauseMs));
  }
}
