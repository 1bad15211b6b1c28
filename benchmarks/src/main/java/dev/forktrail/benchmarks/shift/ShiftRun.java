package dev.forktrail.benchmarks.shift;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Pallet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** The simulated warehouse at work, fed to the engine as the server would. */
final class ShiftRun {
  private static final int MOVES_PER_PROGRESS = 100;

  final MemoryPalletStore store = new MemoryPalletStore();
  final Audit audit;

  /** What the engine did to pallets, in its order. The opening stock is left out. */
  final List<PalletChanged> steps = new ArrayList<>();

  private final SiteEngine engine = SiteEngine.standard(store);
  private final Floor floor;
  private double nowS;
  private int movesTold;

  ShiftRun(Scenario scenario, int moves, boolean gateOutages) throws IOException {
    SteppedWorld world = new SteppedWorld(scenario);
    SiteModel site = SimulatedSite.parse(world.siteJson());
    audit = new Audit(store, site);
    floor =
        new Floor(
            world,
            site,
            moves,
            gateOutages ? new Outages(scenario.gates(), scenario.seed()) : null);
    double eveS = Floor.START_S - 60;
    engine.apply(new Configuration(eveS, "shift", site));
    engine.apply(
        new PutPallets(eveS, "shift", world.pallets().stream().map(ShiftRun::item).toList()));
  }

  /** A second thread simulates each second while the engine takes the one before. */
  void work(Consumer<String> progress) {
    ExecutorService simulator = Executors.newSingleThreadExecutor();
    try {
      Floor.Second second = floor.next();
      while (!second.last()) {
        var next = CompletableFuture.supplyAsync(floor::next, simulator);
        take(second, progress);
        second = next.join();
      }
      take(second, progress);
    } finally {
      simulator.shutdown();
    }
  }

  double nowS() {
    return nowS;
  }

  private void take(Floor.Second second, Consumer<String> progress) {
    nowS = second.endS();
    second.lifts().forEach(audit::note);
    second.entries().forEach(this::apply);
    audit.lookUpThoseDue(nowS);
    if (audit.moves.size() >= movesTold + MOVES_PER_PROGRESS) {
      movesTold += MOVES_PER_PROGRESS;
      progress.accept(movesTold + " moves in " + Math.round(nowS / 60) + " simulated minutes");
    }
  }

  private void apply(JournalEntry entry) {
    for (Event event : engine.apply(entry)) {
      if (event instanceof PalletChanged step) {
        steps.add(step);
      }
    }
  }

  private static PutPallets.Item item(Pallet pallet) {
    var goods = new Goods(pallet.article(), pallet.lot(), null);
    return new PutPallets.Item(pallet.sscc(), null, goods, pallet.zone(), pallet.slot());
  }
}
