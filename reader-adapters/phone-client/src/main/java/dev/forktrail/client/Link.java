package dev.forktrail.client;

import com.google.gson.JsonObject;
import dev.forktrail.client.DriverView.Connection;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The way to the server: it notes how requests fare, and pauses after those that fail. */
final class Link {
  private static final long FIRST_PAUSE_MS = 250;
  private static final long LONGEST_PAUSE_MS = 4_000;

  /** A refusal of the token may be a passing fault, such as a database being restored. */
  private static final long REVOKED_PAUSE_MS = 30_000;

  final String sitePath;
  final String forkliftPath;
  private final Http http;
  private final Cab cab;
  private final Clocks clocks;
  private long pauseMs;
  private long resumeMs;

  Link(Enrolment enrolment, Cab cab, Clocks clocks) throws IOException {
    sitePath = "/sites/" + enrolment.site;
    forkliftPath = sitePath + "/forklifts/" + enrolment.forklift;
    http = new Http(enrolment.server, Authority.trusting(enrolment.authorityPem), enrolment.token);
    this.cab = cab;
    this.clocks = clocks;
  }

  boolean isPaused() {
    return clocks.elapsedMs() < resumeMs;
  }

  /** Null if the token is refused or the server asks for patience, which holds for all requests. */
  @Nullable Reply send(String path, @Nullable JsonObject body) throws IOException {
    Reply reply = http.send(path, body);
    if (reply.refusesToken()) {
      resumeMs = clocks.elapsedMs() + REVOKED_PAUSE_MS;
      note(Connection.REVOKED, "The server no longer accepts this phone. Enrol it again");
      return null;
    }
    if (reply.status == 429 || reply.status > 500) {
      failed(reply.detail(), reply.retryAfterMs);
      return null;
    }
    return reply;
  }

  void succeeded() {
    pauseMs = 0;
    note(Connection.ONLINE, null);
  }

  void failed(String problem, long leastPauseMs) {
    pauseMs = Math.min(LONGEST_PAUSE_MS, Math.max(FIRST_PAUSE_MS, 2 * pauseMs));
    resumeMs = clocks.elapsedMs() + Math.max(pauseMs, leastPauseMs);
    note(Connection.OFFLINE, problem);
  }

  void note(Connection connection, @Nullable String problem) {
    synchronized (cab) {
      cab.connection = connection;
      cab.linkProblem = problem;
    }
  }
}
