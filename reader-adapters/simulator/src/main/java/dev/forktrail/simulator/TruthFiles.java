package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Lift;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Pass;
import dev.forktrail.simulator.traffic.Pose;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes what really happened: tracks, passes and lifts as they go, and the pallets at the end. */
final class TruthFiles implements AutoCloseable {
  private static final int TICKS_PER_POINT = 4;

  private final Path folder;
  private final World world;
  private final double originS;
  private final Csv track;
  private final Csv passes;
  private final Csv lifts;

  TruthFiles(Path folder, World world, double originS) {
    this.folder = folder;
    this.world = world;
    this.originS = originS;
    track = new Csv(folder, "track.csv", "time_s,device,x_m,y_m,heading_rad,speed_mps");
    passes = new Csv(folder, "passes.csv", "start_s,end_s,gate,subject,action,speed_mps,manoeuvre");
    lifts = new Csv(folder, "lifts.csv", "time_s,device,action,sscc,slot,x_m,y_m");
  }

  void afterTick(List<Pass> ended) {
    for (Pass pass : ended) {
      if (!pass.forklift().isHandTruck()) {
        write(pass, pass.forklift().id());
      }
      pass.pallets().forEach(pallet -> write(pass, pallet.epc()));
    }
    for (Lift lift : world.traffic.lifts()) {
      Vec place = lift.slot().palletPlace();
      for (Pallet pallet : lift.pallets()) {
        lifts.row(
            originS + lift.timeS(),
            lift.forklift().id(),
            lift.kind().name(),
            pallet.sscc(),
            lift.slot().id(),
            place.x(),
            place.y());
      }
    }
    if (world.ticks() % TICKS_PER_POINT == 0) {
      double nowS = world.timeS();
      for (Forklift forklift : world.traffic.fleet()) {
        Pose pose = forklift.pose(nowS);
        track.row(
            originS + nowS,
            forklift.id(),
            pose.position().x(),
            pose.position().y(),
            pose.headingRad(),
            forklift.speedMps(nowS));
      }
    }
  }

  private void write(Pass pass, String subject) {
    String action = pass.action().toLowerCase(Locale.ROOT);
    String manoeuvre =
        switch (pass.manoeuvre()) {
          case ORDINARY -> action;
          case ABORTED, DRIVE_BY -> pass.manoeuvre().label();
          default -> pass.manoeuvre().label() + "-" + action;
        };
    passes.row(
        originS + pass.startS(),
        originS + pass.endS(),
        pass.gate(),
        subject,
        pass.action(),
        pass.speedMps(),
        manoeuvre);
  }

  @Override
  public void close() {
    try (track;
        passes;
        lifts;
        Csv pallets = new Csv(folder, "pallets.csv", "sscc,epc,article,lot,zone,x_m,y_m,slot")) {
      for (Pallet p : world.traffic.pallets()) {
        pallets.row(
            p.sscc(),
            p.epc(),
            p.article(),
            p.lot(),
            p.zone(),
            p.position().x(),
            p.position().y(),
            Objects.requireNonNullElse(p.slot(), ""));
      }
    }
  }
}
