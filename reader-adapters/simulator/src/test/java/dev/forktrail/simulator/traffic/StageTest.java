package dev.forktrail.simulator.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.layout.Warehouse;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StageTest {
  private static final double TICK_S = 0.1;

  private final Warehouse warehouse = Warehouse.of(3, 6);
  private final Traffic traffic = new Traffic(warehouse, 6, true, new SplittableRandom(1));

  @Test
  void everyManoeuvreOccursAndOnlyAbortsAndDriveBysFailToCross() {
    List<Forklift> vehicles = traffic.vehicles();
    List<Photocell> cells =
        vehicles.stream().map(vehicle -> new Photocell(vehicle, warehouse.doorways())).toList();
    List<Pass> passes = new ArrayList<>();
    for (double timeS = 0; timeS < 3000; timeS += TICK_S) {
      traffic.advanceTo(timeS);
      for (int i = 0; i < cells.size(); i++) {
        cells.get(i).look(timeS, vehicles.get(i).pose(timeS).position(), passes::add);
      }
    }

    assertThat(passes).extracting(Pass::manoeuvre).contains(Manoeuvre.values());
    long ordinary = passes.stream().filter(p -> p.manoeuvre() == Manoeuvre.ORDINARY).count();
    assertThat((double) ordinary / passes.size()).isBetween(0.58, 0.75);
    for (Pass pass : passes) {
      assertThat(pass.action().equals("NONE"))
          .isEqualTo(List.of(Manoeuvre.ABORTED, Manoeuvre.DRIVE_BY).contains(pass.manoeuvre()));
      assertThat(pass.forklift().isHandTruck()).isEqualTo(pass.manoeuvre() == Manoeuvre.HAND_TRUCK);
      assertThat(pass.topSpeedMps()).isBetween(0.29, 3.5);
    }
  }

  @Test
  void nearAGateVehiclesNeitherJumpNorLurchNorTouch() {
    for (double timeS = 0; timeS < 1500; timeS += Leg.STEP_S) {
      traffic.advanceTo(timeS);
      List<Pose> near = new ArrayList<>();
      for (Forklift vehicle : traffic.vehicles()) {
        Pose pose = vehicle.pose(timeS);
        if (warehouse.doorways().stream()
            .anyMatch(d -> d.position().distanceTo(pose.position()) < 11)) {
          double nextS = timeS + Leg.STEP_S;
          assertThat(pose.position().distanceTo(vehicle.pose(nextS).position())).isLessThan(1.751);
          assertThat(vehicle.speedMps(nextS) - vehicle.speedMps(timeS)).isBetween(-0.501, 0.501);
          assertThat(near).noneMatch(pose::crowds);
          near.add(pose);
        }
      }
    }
  }
}
