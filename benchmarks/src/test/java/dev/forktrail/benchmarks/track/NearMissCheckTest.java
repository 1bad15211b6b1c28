package dev.forktrail.benchmarks.track;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class NearMissCheckTest {
  @Test
  void stagedConflictsAreFoundFromPhonesAlone() throws IOException {
    Scenario staged = new Scenario(1, 6, 3, Band.ETSI).withEncounters(1000);
    var report = new NearMissReport();

    report.add(NearMissRun.of(staged, 600));

    assertThat(report.acted.found.all).isGreaterThanOrEqualTo(4);
    assertThat(report.acted.found.reaches(0.7)).as("found %s", report.acted.found).isTrue();
    assertThat(report.together.real.reaches(0.75)).as("real %s", report.together.real).isTrue();
  }
}
