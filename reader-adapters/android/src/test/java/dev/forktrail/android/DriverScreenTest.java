package dev.forktrail.android;

import static dev.forktrail.android.Phone.await;
import static dev.forktrail.android.Phone.press;
import static dev.forktrail.android.Phone.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.view.KeyEvent;
import android.widget.AutoCompleteTextView;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.shadows.ShadowToneGenerator;

@RunWith(RobolectricTestRunner.class)
public class DriverScreenTest {
  @Rule public final Phone phone = new Phone();
  private DriverActivity screen;

  @Before
  public void open() throws Exception {
    phone.track();
    screen = Robolectric.buildActivity(DriverActivity.class).setup().get();
  }

  @Test
  public void itShowsConnectionQualityPalletAndSlot() throws Exception {
    phone.server.load =
        "{'pallets':[{'sscc':'" + FakeServer.SSCC + "'}],'suggestion':{'slot':'A-01-2'}}";
    await(
        () ->
            text(screen, R.id.slot).equals("A-01-2")
                && text(screen, R.id.quality).contains("±1.6 m"));
    assertThat(text(screen, R.id.connection)).contains("Connected");
    assertThat(text(screen, R.id.pallets)).isEqualTo(FakeServer.SSCC);
    assertThat(text(screen, R.id.notes)).contains("accuracy will be poor");
  }

  @Test
  public void aWarningIsWordedAndSoundsOnce() throws Exception {
    phone.server.warnings =
        "[{'id':'1','kind':'NEAR_MISS','severity':'SEVERE','standing':false,'text':'Near miss'}]";
    await(() -> text(screen, R.id.warning).endsWith("DANGER\nNear miss"));
    int batches = phone.server.posted("batches").size();
    await(() -> phone.server.posted("batches").size() > batches + 2);
    assertThat(ShadowToneGenerator.getPlayedTones()).hasSize(1);
  }

  @Test
  public void aScannerLoadsAndTheButtonUnloads() throws Exception {
    type("999", 0); // a scan that broke off
    type("00" + FakeServer.SSCC + "\n", 5000);
    press(screen, R.id.unload);
    await(() -> phone.server.posted("load").size() >= 2);
    assertThat(phone.server.posted("load").get(0).toString())
        .contains("\"loaded\":true", "[\"00" + FakeServer.SSCC + "\"]");
    assertThat(phone.server.posted("load").get(1).toString()).contains("\"loaded\":false");
  }

  private void type(String text, long timeMs) {
    for (int c : text.chars().toArray()) {
      int code = c == '\n' ? KeyEvent.KEYCODE_ENTER : KeyEvent.KEYCODE_0 + c - '0';
      screen.dispatchKeyEvent(new KeyEvent(timeMs, timeMs, KeyEvent.ACTION_DOWN, code, 0));
      screen.dispatchKeyEvent(new KeyEvent(timeMs, timeMs, KeyEvent.ACTION_UP, code, 0));
    }
  }

  @Test
  public void aRevokedPhoneLeadsToEnrolment() throws Exception {
    phone.server.revoked = true;
    await(() -> text(screen, R.id.mend).contains("Enrol again"));
    press(screen, R.id.mend);
    assertThat(shadowOf(screen).getNextStartedActivity().getComponent().getClassName())
        .isEqualTo(EnrolActivity.class.getName());
  }

  @Test
  public void aSurveyOffersTheSitesPointsSendsMarksAndEndsWithItsScreen() throws Exception {
    var survey = Robolectric.buildActivity(SurveyActivity.class).setup();
    AutoCompleteTextView point = survey.get().requireViewById(R.id.point);
    await(() -> point.getAdapter() != null);
    point.setText(point.getAdapter().getItem(1).toString(), false);
    press(survey.get(), R.id.standing);
    await(() -> !phone.server.posted("survey-marks").isEmpty());
    assertThat(phone.server.posted("survey-marks").get(0).toString())
        .contains("STANDING", "\"p2\"");
    survey.pause().stop().destroy();
    assertThat(TrackingService.session().view().surveying).isFalse();
  }
}
