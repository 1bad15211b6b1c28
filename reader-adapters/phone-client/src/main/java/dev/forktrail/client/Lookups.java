package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the access points, the load and the survey points up to date. */
final class Lookups {
  private static final long SETTINGS_PERIOD_MS = 60_000;
  private static final long RETRY_MS = 5_000;
  private static final long LOAD_PERIOD_MS = 3_000;
  private static final long POINTS_PERIOD_MS = 10_000;

  private final Link link;
  private final Cab cab;
  private final DiskQueue loads;
  private final Clocks clocks;

  /** Lets a phone that starts in a dead zone range at once. */
  private final File settingsFile;

  private @Nullable JsonObject settings;
  private long settingsDueMs;
  private long loadDueMs;
  private long pointsDueMs;

  Lookups(Link link, Cab cab, DiskQueue loads, Clocks clocks, File settingsFile) {
    this.link = link;
    this.cab = cab;
    this.loads = loads;
    this.clocks = clocks;
    this.settingsFile = settingsFile;
    try {
      settings = SafeFile.read(settingsFile);
      apply(cab, settings);
    } catch (IOException absentOrDamaged) {
      settings = null;
    }
  }

  void refreshLoad() {
    loadDueMs = 0;
  }

  /** Whether it made a request. */
  boolean fetchNext() throws IOException {
    long nowMs = clocks.elapsedMs();
    boolean surveying;
    synchronized (cab) {
      surveying = cab.surveying;
    }
    if (nowMs >= settingsDueMs) {
      settingsDueMs = nowMs + RETRY_MS;
      fetchSettings();
    } else if (surveying && nowMs >= pointsDueMs) {
      pointsDueMs = nowMs + POINTS_PERIOD_MS;
      fetchPoints();
    } else if (nowMs >= loadDueMs) {
      loadDueMs = nowMs + LOAD_PERIOD_MS;
      fetchLoad();
    } else {
      return false;
    }
    return true;
  }

  private void fetchSettings() throws IOException {
    JsonObject fetched = get(link.forkliftPath + "/phone-settings");
    if (fetched != null) {
      apply(cab, fetched);
      settingsDueMs = clocks.elapsedMs() + SETTINGS_PERIOD_MS;
      if (!fetched.equals(settings)) {
        SafeFile.write(settingsFile, fetched);
        settings = fetched;
      }
    }
  }

  private static void apply(Cab cab, JsonObject settings) throws IOException {
    synchronized (cab) {
      cab.siteName = Json.text(settings, "siteName");
      cab.peers.list(Json.objects(settings, "accessPoints"));
    }
  }

  private void fetchPoints() throws IOException {
    JsonObject points = get(link.sitePath + "/survey/points");
    if (points != null) {
      List<String> ids = Json.column(points, "items", "id");
      synchronized (cab) {
        cab.surveyPoints = ids;
      }
    }
  }

  private void fetchLoad() throws IOException {
    JsonObject load = get(link.forkliftPath + "/load");
    synchronized (cab) {
      // The driver knows better while a report waits.
      if (load != null && loads.size() == 0) {
        cab.forks.onServersWord(load);
      }
    }
  }

  private @Nullable JsonObject get(String path) throws IOException {
    Reply reply = link.send(path, null);
    return reply != null && reply.isOk() ? reply.json() : null;
  }
}
