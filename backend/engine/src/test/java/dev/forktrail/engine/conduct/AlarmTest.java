package dev.forktrail.engine.conduct;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.site.SafetySettings;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlarmTest {
  private final Bench bench = new Bench(SafetySettings.USUAL);

  private void drive(int fromS, int toS) {
    for (int timeS = fromS; timeS <= toS; timeS++) {
      bench.see(Bench.at(timeS, 2 * timeS, 1, 2));
    }
  }

  private void alarm(double timeS, double savedX) {
    bench.accept(List.of(new DetectorAlarm(timeS, true, "Rear", savedX, savedX, savedX, NaN)));
  }

  private Incident only() {
    assertThat(bench.kinds()).containsExactly(Incident.Kind.DETECTOR_ALARM);
    return bench.incidents().get(0);
  }

  @Test
  void anAlarmIsPlacedWhereTheForkliftWasThen() {
    drive(0, 40);
    alarm(10.25, 7);
    assertThat(only().x()).isCloseTo(20.5, within(1e-9));
    assertThat(only().detail()).isEqualTo("Rear");
    assertThat(only().severity()).isEqualTo(Incident.Severity.SEVERE);
  }

  @Test
  void anAlarmAheadOfThePhoneWaitsForItAcrossARestart() {
    drive(0, 5);
    alarm(7.5, 10);
    bench.restart();
    assertThat(bench.events).isEmpty();
    drive(6, 9);
    assertThat(only().x()).isEqualTo(15);
  }

  @Test
  void anOldAlarmKeepsItsSavedPlace() {
    drive(0, 200);
    alarm(10, 7);
    assertThat(only().x()).isEqualTo(7);
  }

  @Test
  void anAlarmJustAfterTheLastPositionGetsAWiderRadius() {
    drive(0, 5);
    alarm(7, NaN);
    bench.waitOut(7);
    assertThat(only().x()).isEqualTo(10);
    assertThat(only().accuracyM()).isEqualTo(5);
  }

  @Test
  void anAlarmWithoutATrackIsKeptWithoutAPlace() {
    drive(0, 5);
    alarm(100, NaN);
    bench.waitOut(100);
    assertThat(only().x()).isNaN();
  }
}
