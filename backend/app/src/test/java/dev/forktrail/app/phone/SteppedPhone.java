package dev.forktrail.app.phone;

import dev.forktrail.client.Clocks;
import dev.forktrail.client.DriverView;
import dev.forktrail.client.Enrolment;
import dev.forktrail.client.Session;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The app's real session, on simulated clocks and sensors. No two of its samples are alike. */
final class SteppedPhone implements Clocks {
  private static final int TICK_MS = 40;

  /** Every sample that the app was given. */
  final List<String> samples = new ArrayList<>();

  Session session;
  private final File folder;
  private int boots;
  private long elapsedMs = 60_000;
  private long wallMs = 1_000_000_000_000L;

  SteppedPhone(File folder) throws IOException {
    this.folder = folder;
    startApp();
  }

  /** The old session is not closed, as when Android kills the process. */
  void startApp() throws IOException {
    session = new Session(folder, Enrolment.load(new File(folder, "enrolment")), "Test", this);
  }

  void reboot() throws IOException {
    boots++;
    elapsedMs = 30_000;
    wallMs += 45_000;
    startApp();
  }

  void run(int seconds) {
    for (int ms = 0; ms < seconds * 1000; ms += TICK_MS) {
      tick(true);
    }
  }

  /** Runs until a batch is sealed, out of reach of the server. */
  void runToASeal() {
    int backlog = session.view().backlog;
    runUntil(view -> view.backlog > backlog, true);
  }

  void runUntil(Predicate<DriverView> reached, boolean sensing) {
    for (int ticks = 0; !reached.test(session.view()); ticks++) {
      if (ticks > 20_000) {
        throw new AssertionError("The phone is stuck: " + session.view().problem);
      }
      tick(sensing);
    }
  }

  /** At most one request, so a backlog leaves at 25 batches a second. */
  void tick(boolean sensing) {
    elapsedMs += TICK_MS;
    wallMs += TICK_MS;
    if (sensing) {
      sense();
    }
    session.step();
  }

  private void sense() {
    float push = samples.size() * 1e-6f;
    session.onRotation(elapsedMs * 1_000_000, 0, 0, push);
    session.onAcceleration(elapsedMs * 1_000_000, push, 0, 9.8f);
    samples.add("motion " + push + " " + push);
    for (String bssid : session.nextRanging(10, null)) {
      // In the middle of the small site, 14.1 m from each access point.
      int distanceMm = 14_100 + samples.size() / 500;
      int deviationMm = 100 + samples.size() % 500;
      session.onRange(bssid, elapsedMs, distanceMm, deviationMm, -60, 8, 7, false);
      samples.add("range " + bssid + " " + distanceMm / 1e3 + " " + deviationMm / 1e3);
    }
    if (elapsedMs % 30_000 == 0) {
      String bssid = "02:00:00:00:01:%02x".formatted((wallMs / 30_000) % 256);
      session.onScan(bssid, elapsedMs * 1000, -70, 5180, false);
      samples.add("scan " + bssid);
    }
  }

  @Override
  public String boot() {
    return Integer.toString(boots);
  }

  @Override
  public long elapsedMs() {
    return elapsedMs;
  }

  @Override
  public long wallMs() {
    return wallMs;
  }
}
