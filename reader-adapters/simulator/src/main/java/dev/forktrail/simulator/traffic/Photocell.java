package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches one forklift, and tells the truth about its passes and the zone of its load. */
public final class Photocell {
  private static final double NEAR_M = 6.5;

  private final Forklift forklift;
  private final List<Doorway> doorways;
  private @Nullable Doorway near;
  private boolean cameFromInside;
  private boolean stopped;
  private double startS;
  private double closestM;
  private double closestS;
  private double speedMps;
  private double topSpeedMps;

  public Photocell(Forklift forklift, List<Doorway> doorways) {
    this.forklift = forklift;
    this.doorways = doorways;
  }

  public void look(double timeS, Vec position, Consumer<Pass> passes) {
    Doorway doorway = near;
    if (doorway == null) {
      awaitArrival(timeS, position);
      return;
    }
    double insideM = position.y() - doorway.position().y();
    boolean inside = insideM >= 0;
    forklift.load.forEach(p -> p.enter(inside ? doorway.insideZone() : doorway.outsideZone()));
    stopped |= forklift.speedMps(timeS) == 0;
    topSpeedMps = Math.max(topSpeedMps, Math.abs(forklift.speedMps(timeS)));
    if (Math.abs(insideM) < closestM) {
      closestM = Math.abs(insideM);
      closestS = timeS;
      speedMps = Math.abs(forklift.speedMps(timeS));
    }
    if (position.distanceTo(doorway.position()) > NEAR_M) {
      String action = inside == cameFromInside ? "NONE" : inside ? "IN" : "OUT";
      passes.accept(
          new Pass(
              doorway.id(),
              forklift,
              action,
              startS,
              closestS,
              timeS,
              speedMps,
              topSpeedMps,
              stopped && forklift.manoeuvre == Manoeuvre.ORDINARY
                  ? Manoeuvre.STOP
                  : forklift.manoeuvre,
              forklift.load));
      near = null;
    }
  }

  private void awaitArrival(double timeS, Vec position) {
    for (Doorway doorway : doorways) {
      if (Math.abs(position.x() - doorway.position().x()) < NEAR_M
          && position.distanceTo(doorway.position()) < NEAR_M) {
        near = doorway;
        cameFromInside = position.y() >= doorway.position().y();
        stopped = false;
        topSpeedMps = 0;
        startS = timeS;
        closestM = NEAR_M;
      }
    }
  }
}
