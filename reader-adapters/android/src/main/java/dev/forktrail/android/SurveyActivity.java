package dev.forktrail.android;

import android.os.Bundle;
import android.os.SystemClock;
import android.text.format.DateUtils;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.AutoCompleteTextView;
import dev.forktrail.client.DriverView;
import dev.forktrail.client.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a technician mark the survey points where the phone stands, leaves and arrives. */
public final class SurveyActivity extends Screen implements Runnable {
  private static final long REFRESH_MS = 250;
  private final Ticker ticker = new Ticker(REFRESH_MS, this);
  private final StatusPanel status = new StatusPanel(this);
  private List<String> points = Collections.emptyList();
  private String lastAction = "";
  private String lastPoint = "";
  private long lastMarkMs;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    show(R.layout.survey, R.id.point, R.id.standing, R.id.leaving, R.id.arrived, R.id.back);
    // The survey goes on behind a dark screen, until this one is closed.
    ticker.start();
  }

  @Override
  protected void onDestroy() {
    ticker.stop();
    Session session = TrackingService.session();
    if (session != null) {
      session.setSurveying(false);
    }
    super.onDestroy();
  }

  @Override
  public void run() {
    Session session = TrackingService.session();
    if (session == null) {
      status.show(null);
      return;
    }
    session.setSurveying(true);
    DriverView view = session.view();
    status.show(view);
    if (!view.surveyPoints.equals(points)) {
      points = view.surveyPoints;
      field()
          .setAdapter(
              new ArrayAdapter<>(
                  this, android.R.layout.simple_list_item_1, new ArrayList<>(points)));
    }
    if (!lastPoint.isEmpty()) {
      String age = DateUtils.formatElapsedTime((SystemClock.elapsedRealtime() - lastMarkMs) / 1000);
      write(R.id.message, getString(R.string.survey_last, lastAction, lastPoint, age));
    }
  }

  private AutoCompleteTextView field() {
    return requireViewById(R.id.point);
  }

  @Override
  public void onClick(View button) {
    int id = button.getId();
    if (id == R.id.back) {
      finish();
    } else if (id == R.id.point) {
      field().showDropDown();
    } else if (id == R.id.standing) {
      mark(Session.Mark.STANDING, R.string.survey_standing);
    } else if (id == R.id.leaving) {
      mark(Session.Mark.LEAVING, R.string.survey_leaving);
    } else {
      mark(Session.Mark.ARRIVED, R.string.survey_arrived);
    }
  }

  private void mark(Session.Mark kind, int label) {
    Session session = TrackingService.session();
    String point = field().getText().toString().trim();
    if (session == null || point.isEmpty()) {
      lastPoint = "";
      write(
          R.id.message,
          getString(session == null ? R.string.driver_not_running : R.string.survey_no_point));
      return;
    }
    session.mark(kind, point);
    lastAction = getString(label);
    lastPoint = point;
    lastMarkMs = SystemClock.elapsedRealtime();
  }
}
