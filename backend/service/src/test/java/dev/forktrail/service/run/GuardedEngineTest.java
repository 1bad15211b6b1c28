package dev.forktrail.service.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.HealthChanged.Phase;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.journal.Journal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuardedEngineTest {
  static final SiteModel SITE =
      SiteModel.builder()
          .forklifts(
              Stream.of("FL1", "FL2", "FL3")
                  .map(id -> new Forklift(id, List.of(), 2, 3, 1.2, null, null))
                  .toList())
          .build();

  private final SiteEngine engine = configured();
  private final Rulings rulings = new Rulings();
  private final Map<Long, Ruling> saved = new LinkedHashMap<>();
  private final List<Journal.Stored> journal = new ArrayList<>();
  private final List<Event> live = new ArrayList<>();

  @Test
  void theRestOfABatchCountsAsIfItHadComeAlone() {
    take(
        batch("FL1", 1, new PositionFix(1, 5, 5, 0.2), new PositionFix(1.5, 6, 5, 0.2)),
        Omission.ofObservations(List.of(1)));
    assertThat(live.subList(0, live.size() - 1))
        .isNotEmpty()
        .isEqualTo(configured().apply(batch("FL1", 1, new PositionFix(1, 5, 5, 0.2))));
  }

  @Test
  void droppingOneForkliftsStateLeavesTheOthers() {
    take(batch("FL1", 1, new PositionFix(1, 5, 5, 0.2)), null);
    take(batch("FL2", 1, new PositionFix(1, 25, 5, 0.2)), null);
    take(new Tick(1), Omission.ofStates(List.of(Device.phone("FL2"))));
    live.clear();
    for (int second = 2; second < 40; second++) {
      take(new Tick(second), null);
    }
    assertThat(positions()).extracting(ForkliftPosition::forklift).containsOnly("FL1");
  }

  @Test
  void aFifthFailurePausesTheDeviceForAMinuteUnderOneProblemAndAReplayAgrees() {
    for (int second = 0; second < 70; second++) {
      take(new Tick(second), null);
      take(
          batch("FL1", second, new PositionFix(second, 5, 5, 0.2)),
          second < 5 ? Omission.ofObservations(List.of(0)) : null);
    }
    assertThat(positions().get(0).timeS()).isEqualTo(64);
    assertThat(
            live.stream()
                .flatMap(
                    event ->
                        event instanceof HealthChanged change
                            ? Stream.of(change)
                            : Stream.<HealthChanged>empty())
                .filter(change -> change.problem().symptom().trouble() == Trouble.SET_ASIDE))
        .extracting(HealthChanged::phase)
        .containsExactly(
            Phase.BEGAN, Phase.UPDATED, Phase.UPDATED, Phase.UPDATED, Phase.UPDATED, Phase.ENDED);

    var replay = new GuardedEngine(configured(), List.copyOf(saved.values()));
    assertThat(journal.stream().flatMap(stored -> replay.apply(stored).stream())).isEqualTo(live);
  }

  private void take(JournalEntry entry, Omission omission) {
    var stored = new Journal.Stored(journal.size() + 1, entry);
    journal.add(stored);
    if (omission != null) {
      rulings.replaceAll(rulings.with(rulings.draft(stored, omission, stored.position() - 1)));
    }
    rulings.endIn(List.of(stored));
    rulings.all().forEach(ruling -> saved.put(ruling.position(), ruling));
    live.addAll(new GuardedEngine(engine, rulings.all()).apply(stored));
    rulings.passed(List.of(stored));
  }

  private List<ForkliftPosition> positions() {
    return live.stream()
        .filter(ForkliftPosition.class::isInstance)
        .map(ForkliftPosition.class::cast)
        .toList();
  }

  private static ObservationBatch batch(String forklift, int second, Observation... fixes) {
    return new ObservationBatch(Source.system(forklift), "s", second, second + 1, List.of(fixes));
  }

  private static SiteEngine configured() {
    SiteEngine fresh = SiteEngine.standard(new MemoryPalletStore());
    fresh.configure(SITE);
    return fresh;
  }
}
