package dev.forktrail.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest.permission;
import android.app.Activity;
import android.app.Application;
import android.location.LocationManager;
import android.media.AudioManager;
import android.net.wifi.WifiManager;
import android.os.Looper;
import android.os.PowerManager;
import android.view.View;
import android.widget.TextView;
import dev.forktrail.client.Enroller;
import dev.forktrail.client.EnrolmentLink;
import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.rules.ExternalResource;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ServiceController;

/** A simulated phone beside a server. */
final class Phone extends ExternalResource {
  Application app;
  FakeServer server;
  private ServiceController<TrackingService> service;

  @Override
  protected void before() throws IOException {
    app = RuntimeEnvironment.getApplication();
    server = new FakeServer();
  }

  @Override
  protected void after() {
    stopService();
    server.close();
  }

  void enrol() throws Exception {
    new Storage(app).save(Enroller.enrol(EnrolmentLink.parse(server.link("fresh")), "Test", false));
  }

  void allowEverything() {
    shadowOf(app)
        .grantPermissions(
            permission.ACCESS_FINE_LOCATION,
            NewerApi.NEARBY_WIFI_DEVICES,
            NewerApi.ACCESS_BACKGROUND_LOCATION,
            NewerApi.POST_NOTIFICATIONS);
    shadowOf(app.getSystemService(LocationManager.class)).setLocationEnabled(true);
    shadowOf(app.getSystemService(WifiManager.class)).setWifiState(WifiManager.WIFI_STATE_ENABLED);
    shadowOf(app.getSystemService(PowerManager.class))
        .setIgnoringBatteryOptimizations(app.getPackageName(), true);
    AudioManager audio = app.getSystemService(AudioManager.class);
    audio.setStreamVolume(
        AudioManager.STREAM_ALARM, audio.getStreamMaxVolume(AudioManager.STREAM_ALARM), 0);
  }

  TrackingService track() throws Exception {
    enrol();
    allowEverything();
    service = Robolectric.buildService(TrackingService.class).create().startCommand(0, 1);
    return service.get();
  }

  void stopService() {
    if (service != null) {
      service.destroy();
      service = null;
    }
  }

  /** Lets the phone's time pass until the condition holds. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadlineNs = System.nanoTime() + Duration.ofSeconds(60).toNanos();
    for (int turn = 0; !condition.getAsBoolean(); turn++) {
      assertThat(turn < 2000 || System.nanoTime() < deadlineNs).as("waited too long").isTrue();
      shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(50));
      Thread.sleep(10);
    }
  }

  static String text(Activity screen, int id) {
    TextView view = screen.requireViewById(id);
    return view.getVisibility() == View.VISIBLE ? view.getText().toString() : "";
  }

  static void press(Activity screen, int id) {
    screen.requireViewById(id).performClick();
  }
}
