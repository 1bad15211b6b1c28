package dev.forktrail.android;

import static dev.forktrail.android.Phone.press;
import static dev.forktrail.android.Phone.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest.permission;
import android.content.pm.PackageManager;
import android.location.LocationManager;
import android.os.Build;
import android.provider.Settings;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public class PermissionsTest {
  @Rule public final Phone phone = new Phone();

  @Before
  public void enrol() throws Exception {
    phone.enrol();
    phone.allowEverything();
  }

  private static SetupActivity setup() {
    return Robolectric.buildActivity(SetupActivity.class).setup().get();
  }

  @Test
  public void onlyPermissionsThatThisAndroidKnowsAreMissed() {
    shadowOf(phone.app)
        .denyPermissions(
            NewerApi.NEARBY_WIFI_DEVICES,
            NewerApi.ACCESS_BACKGROUND_LOCATION,
            NewerApi.POST_NOTIFICATIONS);
    assertThat(Requirement.missing(phone.app))
        .isEqualTo(
            Build.VERSION.SDK_INT == 28
                ? List.of()
                : List.of(
                    Requirement.NEARBY_WIFI,
                    Requirement.BACKGROUND_LOCATION,
                    Requirement.NOTIFICATIONS));
  }

  @Test
  public void trackingStartsOnceLocationIsExplainedAskedForAndGranted() {
    shadowOf(phone.app).denyPermissions(permission.ACCESS_FINE_LOCATION);
    SetupActivity screen = setup();
    assertThat(text(screen, R.id.explanation)).contains("Precise location");
    assertThat(shadowOf(phone.app).getNextStartedService()).isNull();
    press(screen, R.id.mend);
    String[] asked = shadowOf(screen).getLastRequestedPermission().requestedPermissions;
    assertThat(asked)
        .containsExactly(permission.ACCESS_FINE_LOCATION, permission.ACCESS_COARSE_LOCATION);
    shadowOf(phone.app).grantPermissions(asked);
    screen.onRequestPermissionsResult(0, asked, new int[2]);
    assertThat(text(screen, R.id.message)).contains("in order");
    assertThat(shadowOf(phone.app).getNextStartedService()).isNotNull();
  }

  @Test
  public void aFinalRefusalLeadsToTheAppsSettings() {
    SetupActivity screen = setup();
    screen.onRequestPermissionsResult(
        0, Requirement.LOCATION.permissions(), new int[] {PackageManager.PERMISSION_DENIED, 0});
    assertThat(shadowOf(screen).getNextStartedActivity().getAction())
        .isEqualTo(Settings.ACTION_APPLICATION_DETAILS_SETTINGS);
  }

  @Test
  public void aSettingThatIsOffShowsOnTheDriversScreenAndOpensItsPage() {
    shadowOf(phone.app.getSystemService(LocationManager.class)).setLocationEnabled(false);
    assertThat(text(Robolectric.buildActivity(DriverActivity.class).setup().get(), R.id.mend))
        .endsWith("Mend 1 setting");
    SetupActivity screen = setup();
    press(screen, R.id.mend);
    assertThat(shadowOf(screen).getNextStartedActivity().getAction())
        .isEqualTo(Settings.ACTION_LOCATION_SOURCE_SETTINGS);
  }

  @Test
  public void theScannerAsksForTheCameraAndSaysWhy() {
    ScanActivity screen = Robolectric.buildActivity(ScanActivity.class).setup().get();
    assertThat(shadowOf(screen).getLastRequestedPermission().requestedPermissions)
        .containsExactly(permission.CAMERA);
    assertThat(text(screen, R.id.message)).contains("camera is not allowed");
  }
}
