package dev.forktrail.app.demo;

import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Pallet;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The journal of the last day, made of short stretches of simulated work. A whole day would take
 * the engine a quarter of an hour; this way every shift has some traffic.
 */
final class DemoPast {
  private static final double[] HOURS_BETWEEN_STRETCHES = {5, 5, 4, 3, 2, 1, 0.4, 0};

  /** A dock is down for a stretch in which loads leave by it, which leaves exceptions to settle. */
  private static final int STRETCH_WITH_AN_OUTAGE = 4;

  private static final int GATE_WITH_AN_OUTAGE = 4;

  private final SteppedWorld world;
  private final SiteModel site;
  private final DemoOrders orders;
  private final int stretchS;
  private final SimulatedDevices devices;

  DemoPast(SteppedWorld world, SiteModel site, DemoOrders orders, int minutes, double nowS) {
    this.world = world;
    this.site = site;
    this.orders = orders;
    stretchS = minutes * 60 / HOURS_BETWEEN_STRETCHES.length;
    double pausesS = Arrays.stream(HOURS_BETWEEN_STRETCHES).sum() * 3600;
    devices = new SimulatedDevices(site, nowS - pausesS - minutes * 60.0);
  }

  void writeTo(Consumer<JournalEntry> journal) {
    double eveS = devices.epochS(-60);
    journal.accept(new Configuration(eveS, DemoSignIn.USER, site));
    journal.accept(
        new PutPallets(
            eveS, DemoOrders.ACTOR, world.pallets().stream().map(DemoPast::item).toList()));
    for (int stretch = 0; stretch < HOURS_BETWEEN_STRETCHES.length; stretch++) {
      boolean outage = stretch == STRETCH_WITH_AN_OUTAGE;
      for (int second = 0; second < stretchS; second++) {
        orders.due(world.nowS(), devices.epochS(world.nowS())).forEach(journal);
        for (int tick = 0; tick < SteppedWorld.TICKS_PER_S; tick++) {
          world.tick(devices);
        }
        devices.seal(world.nowS(), gate -> outage && gate == GATE_WITH_AN_OUTAGE).forEach(journal);
        journal.accept(new Tick(devices.epochS(world.nowS())));
      }
      devices.skip(HOURS_BETWEEN_STRETCHES[stretch] * 3600);
    }
  }

  private static PutPallets.Item item(Pallet pallet) {
    var goods = new Goods(pallet.article(), pallet.lot(), null);
    return new PutPallets.Item(pallet.sscc(), null, goods, pallet.zone(), pallet.slot());
  }
}
