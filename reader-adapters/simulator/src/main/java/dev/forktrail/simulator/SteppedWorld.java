package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Lift;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.StagedEncounter;
import java.util.List;

/** A scenario's devices with no protocol, in a time that moves only when the caller steps it. */
public final class SteppedWorld {
  public static final int TICKS_PER_S = World.TICKS_PER_S;

  private final World world;

  public SteppedWorld(Scenario scenario) {
    this(new World(scenario));
  }

  SteppedWorld(World world) {
    this.world = world;
  }

  /** The site model. Nothing listens on its readers' ports. */
  public String siteJson() {
    return SiteDocument.of(world, world.forkReaders(), reader -> Recording.LLRP_PORT + reader)
        .toPrettyString();
  }

  /** The forklifts, which know where they truly are now. */
  public List<Forklift> fleet() {
    return world.traffic.fleet();
  }

  /** The pallets, which know where they truly are now. */
  public List<Pallet> pallets() {
    return world.traffic.pallets();
  }

  /** The loadings and unloadings of the last tick. */
  public List<Lift> lifts() {
    return world.traffic.lifts();
  }

  /** The encounters staged so far, which may lie a few minutes ahead. */
  public List<StagedEncounter> encounters() {
    return world.traffic.encounters();
  }

  public double nowS() {
    return world.timeS();
  }

  public void tick(Measurements out) {
    world.tick(out);
  }

  /** From now on the forklifts come to rest, clear of the gates. */
  public void windDown() {
    world.traffic.windDown();
  }

  /** From now on the forklifts finish their tours and park. */
  public void endShift() {
    world.traffic.endShift();
  }

  public boolean isAtRest() {
    return world.traffic.isAtRest();
  }
}
