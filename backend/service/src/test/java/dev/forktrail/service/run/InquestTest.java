package dev.forktrail.service.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.site.SiteModel;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class InquestTest {
  private static final ObservationBatch BATCH =
      new ObservationBatch(
          Source.phone("FL1"), "s", 0, 0, Collections.nCopies(200, new PositionFix(0, 0, 0, 1)));

  @Property(seed = "9", tries = 200)
  void findsUpToFourCulpritsExactlyAndNeverTakesMoreThanFortyTrials(
      @ForAll @Size(min = 1, max = 12) Set<@IntRange(max = 199) Integer> poison) {
    var trials = new AtomicInteger();
    Omission found =
        Inquest.leastOmission(
            BATCH,
            SiteModel.EMPTY,
            omission ->
                trials.incrementAndGet() > 0 && omission.observations().containsAll(poison));
    assertThat(found.observations()).containsAll(poison);
    if (poison.size() <= 4) {
      assertThat(found.observations()).hasSameSizeAs(poison);
    }
    assertThat(trials.get()).isLessThanOrEqualTo(40);
  }

  @Test
  void aTickThatFailsOnOneForkliftsStateCostsThatStateAlone() {
    Device poisoned = Device.phone("FL2");
    assertThat(
            Inquest.leastOmission(
                new Tick(1),
                GuardedEngineTest.SITE,
                omission -> omission.restarted().contains(poisoned)))
        .isEqualTo(Omission.ofStates(List.of(poisoned)));
  }

  @Test
  void anEntryThatNothingLessMendsIsSetAsideWhole() {
    assertThat(Inquest.leastOmission(BATCH, GuardedEngineTest.SITE, Omission::wholeEntry))
        .isEqualTo(Omission.ENTRY);
  }
}
