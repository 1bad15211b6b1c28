package dev.forktrail.benchmarks.shift;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Pallet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The simulated warehouse at work, fed to the engine as the server would, half a second at a time.
 */
final class ShiftRun {
  private static final int MOVES_PER_PROGRESS = 100;

  final MemoryPalletStore store = new MemoryPalletStore();
  final Audit audit = new Audit(store);

  /** What the engine did to pallets, in its order. The opening stock is left out. */
  final List<PalletChanged> steps = new ArrayList<>();

  private final SiteEngine engine = SiteEngine.standard(store);
  private final SteppedWorld world;
  private final Devices devices;
  private final @Nullable Outages outages;

  ShiftRun(Scenario scenario, boolean gateOutages) throws IOException {
    world = new SteppedWorld(scenario);
    SiteModel site = SimulatedSite.parse(world.siteJson());
    devices = new Devices(site);
    outages = gateOutages ? new Outages(scenario.gates(), scenario.seed()) : null;
    double eveS = Devices.START_S - 60;
    engine.apply(new Configuration(eveS, "shift", site));
    engine.apply(
        new PutPallets(eveS, "shift", world.pallets().stream().map(ShiftRun::item).toList()));
  }

  /** After so many moves, the forklifts finish their tours and park, and a minute passes. */
  void work(int moves, Consumer<String> progress) {
    for (int told = 0; audit.moves.size() < moves; ) {
      second();
      if (audit.moves.size() >= told + MOVES_PER_PROGRESS) {
        told += MOVES_PER_PROGRESS;
        progress.accept(told + " moves in " + Math.round(nowS() / 60) + " simulated minutes");
      }
    }
    world.endShift();
    while (!world.isAtRest()) {
      second();
    }
    for (int i = 0; i < Audit.PATIENCE_S; i++) {
      second();
    }
  }

  double nowS() {
    return world.nowS();
  }

  private void second() {
    for (int half = 0; half < 2; half++) {
      for (int tick = 0; tick < SteppedWorld.TICKS_PER_S / 2; tick++) {
        world.tick(devices);
        world.lifts().forEach(audit::note);
      }
      devices
          .seal(nowS(), gate -> outages != null && outages.isDown(gate, nowS()))
          .forEach(this::apply);
    }
    apply(new Tick(Devices.START_S + nowS()));
    audit.lookUpThoseDue(nowS());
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
