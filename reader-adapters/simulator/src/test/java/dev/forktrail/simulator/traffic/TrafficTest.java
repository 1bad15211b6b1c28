package dev.forktrail.simulator.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.layout.Box;
import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {
  private static final double TICK_S = 0.1;

  private Warehouse warehouse;
  private Traffic traffic;
  private int ticks;

  private void open(int seed, int forklifts, int gates) {
    warehouse = Warehouse.of(gates, forklifts);
    traffic = new Traffic(warehouse, forklifts, new SplittableRandom(seed));
  }

  private void run(double durationS, DoubleConsumer check) {
    for (int end = ticks + (int) (durationS / TICK_S); ticks < end; ticks++) {
      traffic.advanceTo(ticks / 10.0);
      check.accept(ticks / 10.0);
    }
  }

  private static Path2D outline(Pose pose, double aheadM) {
    Path2D path = new Path2D.Double();
    Vec first = pose.offset(-1.2, -0.6);
    path.moveTo(first.x(), first.y());
    for (Vec corner :
        List.of(pose.offset(-1.2, 0.6), pose.offset(aheadM, 0.6), pose.offset(aheadM, -0.6))) {
      path.lineTo(corner.x(), corner.y());
    }
    path.closePath();
    return path;
  }

  private void assertNobodyTouches(double timeS) {
    List<Pose> poses = traffic.fleet().stream().map(f -> f.pose(timeS)).toList();
    for (int i = 0; i < poses.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (poses.get(i).position().distanceTo(poses.get(j).position()) < 5) {
          Area shared = new Area(outline(poses.get(i), 2.4));
          shared.intersect(new Area(outline(poses.get(j), 2.4)));
          assertThat(shared.isEmpty()).as("%d and %d at %s s", i, j, timeS).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,12,6", "2,1,1", "3,30,2"})
  void bodiesStayOnTheFloorAndOutOfRacksAndWalls(int seed, int forklifts, int gates) {
    open(seed, forklifts, gates);
    run(
        600,
        timeS -> {
          for (Forklift forklift : traffic.fleet()) {
            Pose pose = forklift.pose(timeS);
            Path2D body = outline(pose, 1.2);
            assertThat(warehouse.floor().contains(pose.position())).isTrue();
            for (Box box : warehouse.obstacles()) {
              if (body.intersects(
                  box.west(), box.south(), box.east() - box.west(), box.north() - box.south())) {
                throw new AssertionError(pose + " is in " + box);
              }
            }
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"1,12,6", "4,48,6", "5,12,1"})
  void forkliftsNeverTouchAndAllKeepWorking(int seed, int forklifts, int gates) {
    open(seed, forklifts, gates);
    run(400, this::assertNobodyTouches);
    double[] drivenM = new double[forklifts];
    run(
        400,
        timeS -> {
          assertNobodyTouches(timeS);
          traffic.fleet().forEach(f -> drivenM[f.index()] += Math.abs(f.speedMps(timeS)) * TICK_S);
        });
    assertThat(Arrays.stream(drivenM).min().orElseThrow()).isGreaterThan(100);
  }

  @Test
  void motionIsCarLikeAndWithinLimits() {
    open(6, 12, 6);
    Map<Forklift, Pose> before = new HashMap<>();
    List<Double> speeds = new ArrayList<>();
    Map<Forklift, Double> speedBefore = new HashMap<>();
    run(
        600,
        timeS -> {
          for (Forklift forklift : traffic.fleet()) {
            Pose pose = forklift.pose(timeS);
            double speed = forklift.speedMps(timeS);
            Pose last = before.put(forklift, pose);
            Double lastSpeed = speedBefore.put(forklift, speed);
            speeds.add(speed);
            if (last != null) {
              Vec expected =
                  last.position()
                      .plus(last.facing(), lastSpeed * TICK_S / 2)
                      .plus(pose.facing(), speed * TICK_S / 2);
              assertThat(pose.position().distanceTo(expected)).isLessThan(0.005);
              assertThat(Math.abs(speed - lastSpeed) / TICK_S).isLessThan(1.001);
              assertThat(pose.facing().distanceTo(last.facing()) / TICK_S).isLessThan(0.85);
            }
          }
        });
    var range = speeds.stream().mapToDouble(speed -> speed).summaryStatistics();
    assertThat(range.getMax()).isBetween(3.4, 3.5);
    assertThat(range.getMin()).isBetween(-1.4, -0.5);
  }

  @Test
  void passesAndPalletZonesMatchTheGeometry() {
    open(7, 12, 6);
    List<Photocell> cells =
        traffic.fleet().stream().map(f -> new Photocell(f, warehouse.doorways())).toList();
    Map<Forklift, String> zones = new HashMap<>();
    List<String> zoneChanges = new ArrayList<>();
    List<Pass> passes = new ArrayList<>();
    DoubleConsumer watch =
        timeS -> {
          for (Forklift forklift : traffic.fleet()) {
            Vec position = forklift.pose(timeS).position();
            cells.get(forklift.index()).look(timeS, position, passes::add);
            String zone = warehouse.zoneAt(position);
            String last = zones.put(forklift, zone);
            if (last != null && !last.equals(zone)) {
              zoneChanges.add(forklift.id() + " " + last + " " + zone);
            }
          }
        };
    run(20, watch);
    assertThat(passes.stream().filter(pass -> !pass.pallets().isEmpty())).hasSizeGreaterThan(3);
    run(600, watch);
    traffic.windDown();
    run(90, watch);

    assertThat(passes.stream().filter(pass -> !pass.action().equals("NONE")).map(this::zoneChange))
        .hasSizeGreaterThan(60)
        .containsExactlyInAnyOrderElementsOf(zoneChanges);
    assertThat(traffic.pallets()).allMatch(p -> p.zone().equals(warehouse.zoneAt(p.position())));
  }

  private String zoneChange(Pass pass) {
    Doorway gate =
        warehouse.doorways().stream()
            .filter(d -> d.id().equals(pass.gate()))
            .findFirst()
            .orElseThrow();
    return pass.action().equals("IN")
        ? pass.forklift().id() + " " + gate.outsideZone() + " " + gate.insideZone()
        : pass.forklift().id() + " " + gate.insideZone() + " " + gate.outsideZone();
  }

  @ParameterizedTest
  @CsvSource({"1,5", "2,30", "3,200"})
  void theFleetComesToRestClearOfTheGates(int seed, int afterS) {
    open(seed, 12, 6);
    run(afterS, timeS -> {});
    traffic.windDown();
    run(120, this::assertNobodyTouches);

    assertThat(traffic.isAtRest()).isTrue();
    for (Forklift forklift : traffic.fleet()) {
      Vec position = forklift.pose(afterS + 120).position();
      assertThat(warehouse.doorways()).allMatch(d -> d.position().distanceTo(position) > 10);
    }
  }

  @Test
  void labelsEncodeTheSscc() {
    Pallet pallet = new Pallet(234_567_890, new Vec(0, 0), "hall");

    assertThat(pallet.sscc()).isEqualTo("006141412345678901");
    assertThat(pallet.epc()).isEqualTo("31D4257BF40DFB38D2000000");
  }
}
