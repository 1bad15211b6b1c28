package dev.forktrail.benchmarks.load;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** Follows the site's event stream, with positions, as a WMS would. */
final class StreamListener {
  private static final String SPEED = "\"speedMps\":";
  private static final double MOVING_MPS = 0.5;

  private final Cadence cadence;
  private final RunClock clock;
  private final Tally tally;

  StreamListener(Cadence cadence, RunClock clock, Tally tally) {
    this.cadence = cadence;
    this.clock = clock;
    this.tally = tally;
  }

  /** Listens on a thread of its own, until the server ends the stream. */
  void start(LoadedSite site) throws IOException {
    URLConnection http =
        site.path("/events/stream?after=now&positions=true").toURL().openConnection();
    http.setRequestProperty("Authorization", "Bearer " + site.wmsToken);
    http.setRequestProperty("Accept", "text/event-stream");
    var lines =
        new BufferedReader(new InputStreamReader(http.getInputStream(), StandardCharsets.UTF_8));
    var thread = new Thread(() -> listen(lines), "Event stream");
    thread.setDaemon(true);
    thread.start();
  }

  private void listen(BufferedReader lines) {
    try (lines) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("data:")) {
          take(line);
        }
      }
    } catch (IOException ended) {
      // From here on positions never come, which the report shows.
      tally.lastFailure = "The event stream broke: " + ended.getMessage();
    }
  }

  /** A JSON parser would cost more than all the rest of the listener. */
  private void take(String json) {
    String type = text(json, "\"type\":\"");
    if (type.equals("forklift.position")) {
      int forklift = Integer.parseInt(text(json, "\"forklift\":\"FL")) - 1;
      double positionS = clock.of(Instant.parse(text(json, "\"time\":\"")));
      tally.positions.note(forklift, cadence.batchOf(forklift, positionS), clock.nowS());
      tally.positionsHeard.incrementAndGet();
      tally.positionsMoving.addAndGet(isMoving(json) ? 1 : 0);
      return;
    }
    tally.events.merge(type, 1, Integer::sum);
    boolean sure = type.equals("crossing.in") || type.equals("crossing.out");
    if (sure && json.contains("\"pallets\":[\"")) {
      tally.loadedCrossings.incrementAndGet();
    }
  }

  private static boolean isMoving(String json) {
    int at = json.indexOf(SPEED);
    if (at < 0 || json.startsWith("null", at + SPEED.length())) {
      return false;
    }
    String speedMps = json.substring(at + SPEED.length(), json.indexOf(',', at));
    return Math.abs(Double.parseDouble(speedMps)) > MOVING_MPS;
  }

  private static String text(String json, String lead) {
    int start = json.indexOf(lead) + lead.length();
    return json.substring(start, json.indexOf('"', start));
  }
}
