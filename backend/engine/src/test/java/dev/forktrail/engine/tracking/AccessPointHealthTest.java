package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.Drive.FORKLIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccessPointHealthTest {
  private static List<String> news(FleetTracker tracker) {
    return tracker.tick(0).stream()
        .filter(AccessPointChanged.class::isInstance)
        .map(AccessPointChanged.class::cast)
        .map(change -> change.bssid() + " " + change.health())
        .toList();
  }

  private static SiteModel hallWith(AccessPoint changed) {
    return Drive.hall()
        .accessPoints(
            Stream.concat(
                    Drive.ACCESS_POINTS.stream()
                        .filter(point -> !point.bssid().equals(changed.bssid())),
                    Stream.of(changed))
                .toList())
        .build();
  }

  @Test
  void soundAccessPointsAreNeverAccused() {
    FleetTracker tracker = Drive.tracker(Drive.hall().build());
    Drive drive = new Drive(1, 12, 10);
    drive.blockedShare = 0.5;
    drive.laps(8).feed(tracker);
    assertThat(news(tracker)).isEmpty();
  }

  @Test
  void aMisSurveyedOneIsNamedAndLeftOut() {
    FleetTracker tracker = Drive.tracker(Drive.hall().build());
    Drive drive = new Drive(1, 12, 10);
    drive.laps(2).feed(tracker);
    tracker.configure(hallWith(new AccessPoint("b", new Point(31, 2), 8)));
    drive.laps(5).feed(tracker);
    assertThat(news(tracker)).containsExactly("b MISPLACED");
    assertThat(drive.laps(1).feed(tracker).meanErrorM()).isLessThan(1);
  }

  @Test
  void aDeadOneIsNamedUntilItAnswers() {
    FleetTracker tracker = Drive.tracker(hallWith(new AccessPoint("dead", new Point(19, 14), 8)));
    Drive drive = new Drive(1, 12, 10);
    double nowS = drive.laps(10).feed(tracker).last().timeS();
    assertThat(news(tracker)).containsExactly("dead SILENT");
    tracker.accept(FORKLIFT, List.of(new Range(nowS, "dead", 10, Double.NaN, Double.NaN)));
    assertThat(news(tracker)).containsExactly("dead OK");
  }

  @Test
  void whatWasLearnedOutlivesTheSnapshot() throws IOException {
    SiteModel site = Drive.hall().build();
    FleetTracker taught = Drive.tracker(site);
    offsetDrive().laps(3).feed(taught);
    var learned = new ByteArrayOutputStream();
    taught.writeLearned(new DataOutputStream(learned));
    FleetTracker heir = Drive.tracker(site);
    heir.readLearned(new DataInputStream(new ByteArrayInputStream(learned.toByteArray())));

    assertThat(offsetDrive().go(1, 0, 0).feed(heir).meanErrorM())
        .isLessThan(offsetDrive().go(1, 0, 0).feed(Drive.tracker(site)).meanErrorM());
  }

  private static Drive offsetDrive() {
    Drive drive = new Drive(2, 8, 6);
    drive.offsetM = 3;
    return drive;
  }
}
