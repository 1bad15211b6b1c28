package dev.forktrail.android;

import static dev.forktrail.android.Phone.await;
import static dev.forktrail.android.Phone.press;
import static dev.forktrail.android.Phone.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.DialogInterface;
import android.content.Intent;
import android.net.Uri;
import android.os.Looper;
import android.widget.TextView;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.shadows.ShadowAlertDialog;

@RunWith(RobolectricTestRunner.class)
public class EnrolmentTest {
  @Rule public final Phone phone = new Phone();

  private EnrolActivity tap(String link) {
    Intent intent = new Intent(Intent.ACTION_VIEW, Uri.parse(link));
    assertThat(phone.app.getPackageManager().resolveActivity(intent, 0).activityInfo.name)
        .isEqualTo(EnrolActivity.class.getName());
    return Robolectric.buildActivity(EnrolActivity.class, intent).setup().get();
  }

  private static String question() {
    return shadowOf(ShadowAlertDialog.getLatestAlertDialog()).getMessage().toString();
  }

  private static void answer(int button) {
    ShadowAlertDialog.getLatestAlertDialog().getButton(button).performClick();
    shadowOf(Looper.getMainLooper()).idle();
  }

  @Test
  public void aNewPhoneOpensOnEnrolment() {
    DriverActivity screen = Robolectric.buildActivity(DriverActivity.class).create().get();
    assertThat(shadowOf(screen).getNextStartedActivity().getComponent().getClassName())
        .isEqualTo(EnrolActivity.class.getName());
  }

  @Test
  public void aLinkEnrolsOnlyAfterTheUserAgreesToItsServer() throws Exception {
    phone.allowEverything();
    EnrolActivity screen = tap(phone.server.link("fresh"));
    assertThat(question()).contains(phone.server.address());
    assertThat(phone.server.posted("enrolments")).isEmpty();
    answer(DialogInterface.BUTTON_POSITIVE);
    await(screen::isFinishing);
    assertThat(new Storage(phone.app).enrolment().forklift).isEqualTo("fl-1");
    assertThat(shadowOf(phone.app).getNextStartedService().getComponent().getClassName())
        .isEqualTo(TrackingService.class.getName());
  }

  @Test
  public void anUnencryptedReplacementIsNamedAsSuchAndCanBeDeclined() throws Exception {
    phone.enrol();
    tap("forktrail://enrol?server=http://forktrail.invalid&code=x");
    assertThat(question()).contains("not encrypted", "stop reporting as fl-1");
    answer(DialogInterface.BUTTON_NEGATIVE);
    assertThat(new Storage(phone.app).enrolment().server).isEqualTo(phone.server.address());
  }

  @Test
  public void aPastedLinkWithAUsedCodeSaysSo() throws Exception {
    EnrolActivity screen = Robolectric.buildActivity(EnrolActivity.class).setup().get();
    screen.<TextView>requireViewById(R.id.link).setText(" " + phone.server.link("used") + " ");
    press(screen, R.id.use_link);
    answer(DialogInterface.BUTTON_POSITIVE);
    await(() -> text(screen, R.id.message).contains("used or has expired"));
    assertThat(new Storage(phone.app).enrolment()).isNull();
  }

  @Test
  public void aScannedCodeThatIsNoLinkIsExplained() {
    EnrolActivity screen = Robolectric.buildActivity(EnrolActivity.class).setup().get();
    screen.onActivityResult(
        0, Activity.RESULT_OK, new Intent().putExtra(ScanActivity.TEXT, FakeServer.SSCC));
    assertThat(text(screen, R.id.message)).contains("no enrolment link");
  }
}
