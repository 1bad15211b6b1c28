package dev.forktrail.benchmarks.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftCheckTest {
  @Test
  void aShortShiftLeavesPalletsInTheirZonesAndNearTheirPlaces() throws IOException {
    var run = new ShiftRun(new Scenario(1, 6, 3, Band.ETSI), 16, false);
    run.work(progress -> {});
    List<Finding> unloadings = run.audit.unloadings;
    var text = new StringWriter();
    new Faults(run).print(new PrintWriter(text));
    new Report(run, new PrintWriter(text)).print();

    assertThat(unloadings).hasSizeGreaterThanOrEqualTo(16).hasSameSizeAs(run.audit.moves);
    assertThat(unloadings).as("%s", text).allMatch(Finding::inRightZone);
    assertThat(run.audit.pallets()).as("%s", text).allMatch(Finding::inRightZone);
    // Some twenty moves cannot show the 90% of a whole shift.
    assertThat(unloadings.stream().filter(Finding::isNear).count())
        .as("%s", text)
        .isGreaterThanOrEqualTo(unloadings.size() * 3L / 4);
    assertThat(Tally.ofUnloadings(run.audit.moves, run.steps).missed()).as("%s", text).isEmpty();
    assertThat(text.toString()).contains("| In the right zone | 100.00% (");
  }
}
