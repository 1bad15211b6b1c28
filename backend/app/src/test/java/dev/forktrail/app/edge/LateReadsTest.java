package dev.forktrail.app.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.demo.SimulatedDevices;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The same simulated work twice: once live, once with the readers' data five minutes late. */
class LateReadsTest {
  private static final int FORKLIFTS = Integer.getInteger("forktrail.forklifts", 3);
  private static final double ORIGIN_S = 1.8e9;
  private static final int CUT_FROM_S = 30;
  private static final int CUT_TO_S = CUT_FROM_S + 300;
  private static final int END_S = CUT_TO_S + 40;

  /** The backlog drains at this many seconds of data a second. */
  private static final int CATCH_UP_RATE = 30;

  private static final class Run {
    final MemoryPalletStore store = new MemoryPalletStore();
    final List<Event> events = new ArrayList<>();
    SiteEngine engine = SiteEngine.standard(store);

    void apply(JournalEntry entry) {
      events.addAll(engine.apply(entry));
    }

    void restart() {
      SiteEngine next = SiteEngine.standard(store);
      next.configure(engine.site());
      Bytes.load(engine.snapshot(), next::readFrom);
      engine = next;
    }

    <T> List<T> all(Class<T> kind) {
      return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<String> stock() {
      return store.pallets().stream()
          .map(
              it ->
                  it.sscc()
                      + " "
                      + it.place().status()
                      + " "
                      + it.place().zone()
                      + " "
                      + it.place().forklift())
          .toList();
    }

    List<String> steps() {
      return all(PalletChanged.class).stream()
          .filter(step -> step.cause() != PalletChanged.Cause.REFINED && step.timeS() > ORIGIN_S)
          .map(
              step ->
                  step.pallet().sscc() + " " + step.cause() + " " + step.pallet().place().zone())
          .toList();
    }

    List<String> doubts() {
      return store.openDoubts().stream().map(it -> it.kind() + " " + it.pallets()).toList();
    }

    List<String> problems() {
      return all(HealthChanged.class).stream()
          .map(it -> it.problem().symptom().trouble() + " " + it.phase())
          .toList();
    }
  }

  @Test
  void crossingsStockAndExceptionsAreThoseOfTheLiveRun() {
    Scenario usual = Scenario.DEFAULT;
    var world =
        new SteppedWorld(new Scenario(usual.seed(), FORKLIFTS, usual.gates(), usual.band(), false));
    SiteModel site = Json.read(world.siteJson(), SiteModel.class);
    var devices = new SimulatedDevices(site, ORIGIN_S);
    var live = new Run();
    var late = new Run();
    for (Run run : List.of(live, late)) {
      run.apply(new Configuration(ORIGIN_S - 60, "test", site));
      run.apply(stockOf(world));
    }
    Deque<List<JournalEntry>> spool = new ArrayDeque<>();
    for (int second = 1; second <= END_S; second++) {
      for (int tick = 0; tick < SteppedWorld.TICKS_PER_S; tick++) {
        world.tick(devices);
      }
      List<JournalEntry> ofAgent = new ArrayList<>();
      List<JournalEntry> direct = new ArrayList<>();
      for (ObservationBatch batch : devices.seal(world.nowS(), gate -> false)) {
        (batch.source().kind() == Source.Kind.READER ? ofAgent : direct).add(batch);
      }
      direct.add(new Tick(ORIGIN_S + second));
      ofAgent.forEach(live::apply);
      direct.forEach(live::apply);
      ofAgent.add(new AgentPulse(ORIGIN_S + second - 0.5));
      spool.add(ofAgent);
      boolean cut = second > CUT_FROM_S && second < CUT_TO_S;
      for (int page = 0; !cut && page < CATCH_UP_RATE && !spool.isEmpty(); page++) {
        spool.remove().forEach(late::apply);
      }
      direct.forEach(late::apply);
      if (second == CUT_TO_S - 100 || second == CUT_TO_S + 3) {
        late.restart();
      }
    }

    assertThat(live.all(Crossing.class)).hasSizeGreaterThan(FORKLIFTS * 2);
    assertThat(late.all(Crossing.class)).isEqualTo(live.all(Crossing.class));
    assertThat(live.steps()).anyMatch(step -> step.contains(" UNLOADED "));
    assertThat(late.steps()).containsExactlyInAnyOrderElementsOf(live.steps());
    assertThat(late.stock()).isEqualTo(live.stock());
    assertThat(late.doubts()).containsExactlyInAnyOrderElementsOf(live.doubts());
    assertThat(late.all(ReaderGap.class)).isEmpty();
    assertThat(live.problems()).isEmpty();
    assertThat(late.problems()).containsExactly("AGENT_SILENT BEGAN", "AGENT_SILENT ENDED");
  }

  private static PutPallets stockOf(SteppedWorld world) {
    var goods = new Goods(null, null, null);
    return new PutPallets(
        ORIGIN_S - 60,
        "test",
        world.pallets().stream()
            .map(it -> new PutPallets.Item(it.sscc(), null, goods, it.zone(), it.slot()))
            .toList());
  }
}
