package dev.forktrail.android;

import android.content.Intent;
import android.os.Bundle;
import android.view.KeyEvent;
import android.view.View;
import android.widget.Toast;
import dev.forktrail.client.DriverView;
import dev.forktrail.client.Session;
import java.util.Collections;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The driver's screen. */
public final class DriverActivity extends Screen implements Runnable, Consumer<String> {
  private static final long REFRESH_MS = 250;
  private final Ticker ticker = new Ticker(REFRESH_MS, this);
  private final KeyboardWedge wedge = new KeyboardWedge(this);
  private final StatusPanel status = new StatusPanel(this);
  private boolean revoked;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    show(R.layout.driver, R.id.load, R.id.unload, R.id.scan, R.id.setup, R.id.mend);
    if (new Storage(this).enrolment() == null) {
      open(EnrolActivity.class);
      finish();
    }
  }

  @Override
  protected void onResume() {
    super.onResume();
    TrackingService.startIfReady(this);
    ticker.start();
  }

  @Override
  protected void onPause() {
    ticker.stop();
    super.onPause();
  }

  @Override
  public void run() {
    Session session = TrackingService.session();
    DriverView view = session == null ? null : session.view();
    revoked = view != null && view.connection == DriverView.Connection.REVOKED;
    status.show(view);
    write(R.id.mend, whatToMend());
    write(
        R.id.title,
        view == null
            ? getString(R.string.app_name)
            : getString(R.string.driver_title, view.forklift, view.siteName));
    write(
        R.id.pallets,
        view == null || view.pallets.isEmpty()
            ? getString(R.string.driver_no_pallet)
            : String.join("\n", view.pallets));
    String slot = view == null || view.suggestedSlot == null ? "" : view.suggestedSlot;
    write(R.id.slot_label, slot.isEmpty() ? "" : getString(R.string.driver_slot));
    write(R.id.slot, slot);
    if (view == null || view.warnings.isEmpty()) {
      write(R.id.warning, "");
    } else {
      DriverView.Warning first = view.warnings.get(0);
      write(
          R.id.warning,
          getString(first.severe ? R.string.driver_severe : R.string.driver_warning, first.text),
          first.severe ? R.color.danger : R.color.caution);
    }
  }

  private String whatToMend() {
    if (revoked) {
      return getString(R.string.driver_revoked);
    }
    if (new Storage(this).isPaused()) {
      return getString(R.string.driver_paused);
    }
    int missing = Requirement.missing(this).size();
    return missing == 0
        ? ""
        : getResources().getQuantityString(R.plurals.driver_mend, missing, missing);
  }

  @Override
  public void onClick(View button) {
    int id = button.getId();
    Session session = TrackingService.session();
    if (id == R.id.mend || id == R.id.setup) {
      open(id == R.id.mend && revoked ? EnrolActivity.class : SetupActivity.class);
    } else if (session == null) {
      tell(getString(R.string.driver_not_running));
    } else if (id == R.id.scan) {
      startActivityForResult(new Intent(this, ScanActivity.class), 0);
    } else if (id == R.id.load) {
      session.load(Collections.emptyList());
      tell(getString(R.string.driver_loaded));
    } else {
      session.unload(Collections.emptyList());
      tell(getString(R.string.driver_unloaded));
    }
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent key) {
    return wedge.take(key) || super.dispatchKeyEvent(key);
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    String barcode = ScanActivity.textOf(data);
    if (barcode != null) {
      accept(barcode);
    }
  }

  /** A barcode, from the scanner or the camera. */
  @Override
  public void accept(String barcode) {
    Session session = TrackingService.session();
    if (session == null) {
      tell(getString(R.string.driver_not_running));
    } else {
      session.onBarcode(barcode);
      tell(getString(R.string.driver_scanned, barcode));
    }
  }

  private void tell(String text) {
    Toast.makeText(this, text, Toast.LENGTH_SHORT).show();
  }
}
