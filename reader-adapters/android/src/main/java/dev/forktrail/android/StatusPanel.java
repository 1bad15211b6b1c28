package dev.forktrail.android;

import android.text.format.DateUtils;
import dev.forktrail.client.DriverView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connection, position quality and notes. Each state has a sign and words besides its colour. */
final class StatusPanel {
  private static final int NORMAL_BACKLOG = 10;
  private static final int BATCHES_PER_SECOND = 2;
  private final Screen screen;

  StatusPanel(Screen screen) {
    this.screen = screen;
  }

  void show(@Nullable DriverView view) {
    if (view == null) {
      String failure = TrackingService.failure();
      tile(R.id.connection, R.color.danger, R.string.link_stopped);
      tile(R.id.quality, R.color.panel, R.string.position_unknown);
      screen.write(
          R.id.notes, failure == null ? "" : screen.getString(R.string.note_failure, failure));
      return;
    }
    switch (view.connection) {
      case CONNECTING:
        tile(R.id.connection, R.color.panel, R.string.link_connecting);
        break;
      case ONLINE:
        tile(R.id.connection, R.color.good, R.string.link_online);
        break;
      case OFFLINE:
        tile(R.id.connection, R.color.caution, R.string.link_offline);
        break;
      case REVOKED:
        tile(R.id.connection, R.color.danger, R.string.link_revoked);
        break;
    }
    switch (view.quality) {
      case UNKNOWN:
        tile(R.id.quality, R.color.panel, R.string.position_unknown);
        break;
      case GOOD:
        tile(R.id.quality, R.color.good, R.string.position_good, view.accuracyM);
        break;
      case DEGRADED:
        tile(R.id.quality, R.color.caution, R.string.position_degraded, view.accuracyM);
        break;
      case LOST:
        tile(R.id.quality, R.color.danger, R.string.position_lost);
        break;
    }
    screen.write(R.id.notes, String.join("\n", notes(view)));
  }

  private void tile(int id, int colour, int text, Object... values) {
    screen.write(id, screen.getString(text, values), colour);
  }

  private List<String> notes(DriverView view) {
    List<String> notes = new ArrayList<>();
    if (view.refusal != null) {
      notes.add(screen.getString(R.string.note_refusal, view.refusal));
    }
    if (!view.ranging || !Ranging.isSupported(screen)) {
      notes.add(screen.getString(R.string.note_scans));
    }
    if (view.problem != null) {
      notes.add(view.problem);
    }
    if (view.backlog > NORMAL_BACKLOG) {
      notes.add(
          screen.getString(
              R.string.note_backlog,
              DateUtils.formatElapsedTime(view.backlog / BATCHES_PER_SECOND)));
    }
    if (view.unsentReports > 0 && view.connection != DriverView.Connection.ONLINE) {
      notes.add(screen.getString(R.string.note_reports, view.unsentReports));
    }
    if (view.droppedBatches > 0) {
      notes.add(screen.getString(R.string.note_dropped, view.droppedBatches));
    }
    return notes;
  }
}
