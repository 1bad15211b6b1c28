package dev.forktrail.android;

import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.provider.Settings;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import dev.forktrail.client.Enrolment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains each missing permission or setting, with a button to mend it. */
public final class SetupActivity extends Screen {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    show(R.layout.setup, R.id.back, R.id.survey, R.id.pause, R.id.enrol);
  }

  @Override
  protected void onResume() {
    super.onResume();
    refresh();
  }

  private void refresh() {
    TrackingService.startIfReady(this);
    List<Requirement> missing = Requirement.missing(this);
    write(R.id.message, summary(missing.isEmpty()));
    write(
        R.id.pause,
        getString(new Storage(this).isPaused() ? R.string.setup_resume : R.string.setup_pause));
    ViewGroup rows = requireViewById(R.id.requirements);
    rows.removeAllViews();
    for (Requirement requirement : missing) {
      View row = getLayoutInflater().inflate(R.layout.requirement, rows, false);
      row.<TextView>requireViewById(R.id.explanation).setText(requirement.explanation);
      TextView button = row.requireViewById(R.id.mend);
      button.setText(
          requirement.permissions().length > 0 ? R.string.allow : R.string.open_settings);
      button.setTag(requirement);
      button.setOnClickListener(this);
      rows.addView(row);
    }
  }

  private String summary(boolean ready) {
    List<String> lines = new ArrayList<>();
    Enrolment enrolment = new Storage(this).enrolment();
    if (enrolment != null) {
      lines.add(getString(R.string.setup_enrolled, enrolment.forklift, enrolment.server));
    }
    if (!Ranging.isSupported(this)) {
      lines.add(getString(R.string.setup_no_ftm));
    }
    if (!getPackageManager().hasSystemFeature(PackageManager.FEATURE_SENSOR_GYROSCOPE)) {
      lines.add(getString(R.string.setup_no_gyroscope));
    }
    if (ready) {
      lines.add(getString(R.string.setup_ready));
    }
    return String.join("\n\n", lines);
  }

  @Override
  public void onClick(View button) {
    int id = button.getId();
    if (id == R.id.mend) {
      mend((Requirement) button.getTag());
    } else if (id == R.id.survey) {
      open(SurveyActivity.class);
    } else if (id == R.id.enrol) {
      open(EnrolActivity.class);
    } else if (id == R.id.pause) {
      Storage storage = new Storage(this);
      storage.setPaused(!storage.isPaused());
      if (storage.isPaused()) {
        TrackingService.stop(this);
      }
      refresh();
    } else {
      finish();
    }
  }

  private void mend(Requirement requirement) {
    if (requirement == Requirement.BACKGROUND_LOCATION && !Requirement.LOCATION.isMet(this)) {
      mend(Requirement.LOCATION); // Android ignores the wider request until this one is granted
    } else if (requirement.permissions().length > 0) {
      requestPermissions(requirement.permissions(), 0);
    } else {
      try {
        startActivity(requirement.settingsPage(this));
      } catch (ActivityNotFoundException e) {
        startActivity(new Intent(Settings.ACTION_SETTINGS));
      }
    }
  }

  /** After a final refusal Android asks no more, and only its settings can grant the permission. */
  @Override
  public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
    if (results.length > 0
        && results[0] != PackageManager.PERMISSION_GRANTED
        && !shouldShowRequestPermissionRationale(permissions[0])) {
      startActivity(Requirement.appSettings(this));
    }
    refresh();
  }
}
