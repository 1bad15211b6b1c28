package dev.forktrail.simulator.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.layout.Warehouse;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DirectorTest {
  private static final double TICK_S = 0.1;

  private final Warehouse warehouse = Warehouse.of(3, 8);
  private final Traffic traffic = new Traffic(warehouse, 8, new SplittableRandom(1));

  @Test
  void everyKindIsStagedAndNobodyJumpsLurchesOrCrashes() {
    traffic.stageEncounters(1000, new SplittableRandom(2));
    List<Forklift> fleet = traffic.fleet();
    double hardestMps2 = 0;
    List<Pose> before = fleet.stream().map(each -> each.pose(0)).toList();
    for (int tick = 1; tick < 30_000; tick++) {
      double timeS = tick * TICK_S;
      traffic.advanceTo(timeS);
      List<Pose> poses = fleet.stream().map(each -> each.pose(timeS)).toList();
      for (int i = 0; i < fleet.size(); i++) {
        Pose pose = poses.get(i);
        double speedMps = fleet.get(i).speedMps(timeS);
        double changeMps = fleet.get(i).speedMps(timeS + TICK_S) - speedMps;
        hardestMps2 = Math.max(hardestMps2, Math.abs(changeMps) / TICK_S);
        double movedM = pose.position().distanceTo(before.get(i).position());
        boolean sound =
            Math.abs(movedM - Math.abs(speedMps) * TICK_S) < 0.02
                && pose.facing().distanceTo(before.get(i).facing()) < 2 * TICK_S
                && poses.subList(0, i).stream().noneMatch(other -> pose.comesWithin(other, 0.1))
                && warehouse.obstacles().stream().noneMatch(box -> box.contains(pose.position()));
        assertThat(sound).as("%s at %s s", fleet.get(i).id(), timeS).isTrue();
      }
      before = poses;
    }

    assertThat(hardestMps2).isBetween(3.0, 3.6);
    assertThat(traffic.encounters())
        .extracting(StagedEncounter::kind)
        .contains(StagedEncounter.Kind.values());
  }

  @Test
  void aFewEncountersMixIntoTheWorkAndTheFleetStillComesToRest() {
    traffic.stageEncounters(12, new SplittableRandom(2));
    int lifts = 0;
    double timeS = 0;
    for (; timeS < 1790; timeS += Leg.STEP_S) {
      traffic.advanceTo(timeS);
      lifts += traffic.lifts().size();
    }
    traffic.windDown();
    traffic.advanceTo(timeS + 300);

    assertThat(traffic.encounters()).hasSizeBetween(5, 6);
    assertThat(lifts).isGreaterThan(100);
    assertThat(traffic.isAtRest()).isTrue();
  }
}
