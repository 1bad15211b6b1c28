package dev.forktrail.android;

import static dev.forktrail.android.Phone.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.NotificationManager;
import android.app.Service;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.hardware.Sensor;
import android.hardware.SensorManager;
import android.net.MacAddress;
import android.net.wifi.ScanResult;
import android.net.wifi.WifiManager;
import android.net.wifi.rtt.RangingResult;
import android.net.wifi.rtt.WifiRttManager;
import android.os.Looper;
import android.os.SystemClock;
import com.google.gson.JsonObject;
import dev.forktrail.client.Session;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.SensorEventBuilder;
import org.robolectric.shadows.ShadowPowerManager;
import org.robolectric.shadows.ShadowSensor;
import org.robolectric.shadows.ShadowSensorManager;
import org.robolectric.shadows.ShadowWifiRttManager;

@RunWith(RobolectricTestRunner.class)
public class ServiceTest {
  @Rule public final Phone phone = new Phone();

  private Intent boot() {
    phone.app.sendBroadcast(new Intent(Intent.ACTION_BOOT_COMPLETED));
    shadowOf(Looper.getMainLooper()).idle();
    return shadowOf(phone.app).getNextStartedService();
  }

  @SuppressWarnings("deprecation")
  private void hearAccessPoint() {
    ScanResult scan =
        org.robolectric.shadows.ShadowScanResult.newInstance(
            "hall", FakeServer.BSSID.toUpperCase(Locale.ROOT), "", -60, 5180, true);
    scan.timestamp = 7000;
    shadowOf(phone.app.getSystemService(WifiManager.class)).setScanResults(List.of(scan));
  }

  @Test
  public void itHoldsTheForegroundAndItsLocksUntilStopped() throws Exception {
    TrackingService service = phone.track();
    WifiManager wifi = phone.app.getSystemService(WifiManager.class);
    Session first = TrackingService.session();
    assertThat(service.onStartCommand(null, 0, 2)).isEqualTo(Service.START_STICKY);
    assertThat(TrackingService.session()).isSameAs(first);
    assertThat(shadowOf(service).getLastForegroundNotification()).isNotNull();
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isTrue();
    assertThat(shadowOf(wifi).getActiveLockCount()).isEqualTo(1);
    phone.stopService();
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isFalse();
    assertThat(shadowOf(wifi).getActiveLockCount()).isZero();
  }

  @Test
  public void aRebootStartsItOnAnEnrolledPhoneThatIsNotPaused() throws Exception {
    phone.allowEverything();
    assertThat(boot()).isNull();
    phone.enrol();
    assertThat(boot().getComponent().getClassName()).isEqualTo(TrackingService.class.getName());
    new Storage(phone.app).setPaused(true);
    assertThat(boot()).isNull();
  }

  @Test
  @Config(sdk = 35)
  public void aRebootWithoutBackgroundLocationAsksForATap() throws Exception {
    phone.enrol();
    phone.allowEverything();
    shadowOf(phone.app).denyPermissions(NewerApi.ACCESS_BACKGROUND_LOCATION);
    assertThat(boot()).isNull();
    assertThat(
            shadowOf(phone.app.getSystemService(NotificationManager.class))
                .getNotification(Notifications.STOPPED))
        .isNotNull();
  }

  @Test
  public void withoutFtmItUploadsScansAndMotionOnSensorTime() throws Exception {
    shadowOf(phone.app.getPackageManager())
        .setSystemFeature(PackageManager.FEATURE_WIFI_RTT, false);
    hearAccessPoint();
    ShadowSensorManager sensors = shadowOf(phone.app.getSystemService(SensorManager.class));
    Sensor gyroscope = ShadowSensor.newInstance(Sensor.TYPE_GYROSCOPE);
    sensors.addSensor(gyroscope);
    phone.track();
    shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
    long sensedNs = SystemClock.elapsedRealtimeNanos() - 1_234_567;
    // A lone gyroscope gives samples only once the accelerometer has stayed silent for a while.
    for (long timeNs : new long[] {sensedNs - 250_000_000, sensedNs}) {
      sensors.sendSensorEventToListeners(
          SensorEventBuilder.newBuilder(gyroscope, new float[] {0, 0, 0.5f})
              .setTimestamp(timeNs)
              .build());
    }
    await(
        () ->
            !phone.server.samples("motion").isEmpty() && !phone.server.samples("scans").isEmpty());
    JsonObject motion = phone.server.samples("motion").get(0);
    assertThat(motion.get("elapsedNs").getAsLong()).isEqualTo(sensedNs);
    assertThat(motion.get("rotation").toString()).isEqualTo("[0.0,0.0,0.5]");
    assertThat(phone.server.samples("scans").get(0).get("bssid").getAsString())
        .isEqualTo(FakeServer.BSSID);
  }

  @Test
  @Config(sdk = 35)
  public void itRangesToTheSitesAccessPointsAndUploadsTheRawResults() throws Exception {
    hearAccessPoint();
    shadowOf(phone.app.getPackageManager()).setSystemFeature(PackageManager.FEATURE_WIFI_RTT, true);
    RangingResult.Builder result =
        new RangingResult.Builder().setMacAddress(MacAddress.fromString(FakeServer.BSSID));
    RangingResult failed = result.setStatus(RangingResult.STATUS_FAIL).build();
    RangingResult measured =
        result
            .setStatus(RangingResult.STATUS_SUCCESS)
            .setDistanceMm(-120)
            .setDistanceStdDevMm(310)
            .setRssi(-61)
            .setNumAttemptedMeasurements(8)
            .setNumSuccessfulMeasurements(7)
            .setRangingTimestampMillis(42)
            .set80211mcMeasurement(true)
            .build();
    ShadowWifiRttManager rtt =
        org.robolectric.shadow.api.Shadow.extract(phone.app.getSystemService(WifiRttManager.class));
    rtt.setRangeResults(List.of(failed, measured));
    phone.track();
    await(() -> phone.server.samples("ranges").size() >= 2);
    assertThat(phone.server.samples("ranges").get(0).get("status").getAsInt()).isEqualTo(1);
    assertThat(phone.server.samples("ranges").get(1).toString().replace("\"", ""))
        .contains(
            "elapsedMs:42,distanceMm:-120,distanceStdDevMm:310,rssiDbm:-61",
            "attempted:8,successful:7,oneSided:false");
  }
}
