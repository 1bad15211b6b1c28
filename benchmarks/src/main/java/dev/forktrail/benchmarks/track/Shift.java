package dev.forktrail.benchmarks.track;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.layout.Vec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A stretch of the simulated warehouse's work, held in memory with its truth. */
final class Shift {
  final SiteModel site;
  final List<Frame> frames = new ArrayList<>();

  private final SteppedWorld world;
  private final boolean withImu;

  /** By tick, then by forklift. */
  private final List<List<Point>> truth = new ArrayList<>();

  Shift(Scenario scenario, double durationS, boolean withImu) throws IOException {
    this.withImu = withImu;
    world = new SteppedWorld(scenario);
    site = SimulatedSite.parse(world.siteJson());
    noteTruth();
    runUntil(durationS);
  }

  double endS() {
    return world.nowS();
  }

  /** Goes on until all forklifts have stood for so long. */
  void park(double standS) {
    world.windDown();
    while (!world.isAtRest()) {
      step();
    }
    runUntil(endS() + standS);
  }

  Point truePlace(int forklift, double timeS) {
    double ticks = timeS * SteppedWorld.TICKS_PER_S;
    int before = Math.max(0, Math.min(truth.size() - 2, (int) ticks));
    Point from = truth.get(before).get(forklift);
    Point to = truth.get(before + 1).get(forklift);
    double share = ticks - before;
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  private void runUntil(double timeS) {
    while (endS() < timeS) {
      step();
    }
  }

  private void step() {
    Frame frame = new Frame(site, endS() + Frame.LENGTH_S, withImu);
    while (world.nowS() < frame.endS) {
      world.tick(frame);
      noteTruth();
    }
    frames.add(frame);
  }

  private void noteTruth() {
    truth.add(
        world.fleet().stream().map(each -> point(each.pose(world.nowS()).position())).toList());
  }

  private static Point point(Vec place) {
    return new Point(place.x(), place.y());
  }
}
