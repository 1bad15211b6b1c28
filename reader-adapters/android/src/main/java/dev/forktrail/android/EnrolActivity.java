package dev.forktrail.android;

import android.app.AlertDialog;
import android.content.DialogInterface;
import android.content.Intent;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.widget.TextView;
import dev.forktrail.client.Enroller;
import dev.forktrail.client.Enrolment;
import dev.forktrail.client.EnrolmentException;
import dev.forktrail.client.EnrolmentLink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes a link by camera, tap or paste, and enrols once the user has agreed to its server. */
public final class EnrolActivity extends Screen {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    show(R.layout.enrol, R.id.scan, R.id.use_link);
    String link = getIntent().getDataString();
    if (link != null && state == null) {
      ask(link);
    }
  }

  @Override
  public void onClick(View button) {
    if (button.getId() == R.id.scan) {
      startActivityForResult(new Intent(this, ScanActivity.class), 0);
    } else {
      ask(this.<TextView>requireViewById(R.id.link).getText().toString());
    }
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    String link = ScanActivity.textOf(data);
    if (link != null) {
      ask(link);
    }
  }

  private void ask(String text) {
    EnrolmentLink link;
    try {
      link = EnrolmentLink.parse(text);
    } catch (EnrolmentException e) {
      finished(e.getMessage());
      return;
    }
    String question = getString(R.string.enrol_ask_server, link.server);
    if (link.needsPlainHttpConsent) {
      question += "\n\n" + getString(R.string.enrol_ask_plain);
    }
    Enrolment present = new Storage(this).enrolment();
    if (present != null) {
      question += "\n\n" + getString(R.string.enrol_ask_replace, present.forklift, present.server);
    }
    new AlertDialog.Builder(this)
        .setTitle(R.string.enrol_ask)
        .setMessage(question)
        .setNegativeButton(R.string.cancel, null)
        .setPositiveButton(
            link.needsPlainHttpConsent ? R.string.enrol_confirm_plain : R.string.enrol_confirm,
            new Attempt(link))
        .show();
  }

  private void finished(@Nullable String fault) {
    setBusy(false);
    if (fault != null) {
      write(R.id.message, fault, R.color.danger);
      return;
    }
    TrackingService.reload(this);
    Intent driver =
        new Intent(this, DriverActivity.class)
            .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK);
    startActivities(new Intent[] {driver, new Intent(this, SetupActivity.class)});
    finish();
  }

  private void setBusy(boolean busy) {
    write(R.id.message, busy ? getString(R.string.enrol_busy) : "", R.color.panel);
    requireViewById(R.id.scan).setEnabled(!busy);
    requireViewById(R.id.use_link).setEnabled(!busy);
  }

  private final class Attempt implements DialogInterface.OnClickListener, Runnable {
    private final EnrolmentLink link;

    Attempt(EnrolmentLink link) {
      this.link = link;
    }

    @Override
    public void onClick(DialogInterface dialog, int button) {
      setBusy(true);
      new Thread(this, "enrolment").start();
    }

    @Override
    public void run() {
      String fault = enrol();
      runOnUiThread(
          new Runnable() {
            @Override
            public void run() {
              finished(fault);
            }
          });
    }

    /** Saves on this thread, because the code is used up even if the screen is gone. */
    private @Nullable String enrol() {
      try {
        new Storage(EnrolActivity.this).save(Enroller.enrol(link, Build.MODEL, true));
        return null;
      } catch (EnrolmentException e) {
        return e.getMessage();
      } catch (IOException e) {
        return getString(R.string.enrol_not_saved, e.getMessage());
      }
    }
  }
}
