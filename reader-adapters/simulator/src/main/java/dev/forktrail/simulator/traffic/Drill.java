package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws the paths of one manoeuvre at a gate. Each starts and ends at rest, out of radio range. */
final class Drill {
  private static final double RUN_UP_M = 13;
  private static final double SHORT_RUN_UP_M = 9;
  private static final double SLOWEST_MPS = 0.3;
  private static final double FASTEST_MPS = 3.5;
  private static final double WALKING_MPS = 1.5;

  private final Vec gate;
  private final SplittableRandom random;

  /** 1 to drive in, -1 to drive out. */
  private final int sense;

  Drill(Vec gate, SplittableRandom random) {
    this.gate = gate;
    this.random = random;
    sense = random.nextBoolean() ? 1 : -1;
  }

  /** The legs of each vehicle. All vehicles start together. */
  List<List<Leg>> paths(Manoeuvre manoeuvre) {
    double rightM = random.nextDouble(0, 1.3);
    Vec start = at(-RUN_UP_M, rightM);
    Vec end = at(RUN_UP_M, rightM);
    double speedMps = speedUpTo(manoeuvre == Manoeuvre.HAND_TRUCK ? WALKING_MPS : FASTEST_MPS);
    return switch (manoeuvre) {
      case ORDINARY, HAND_TRUCK -> List.of(List.of(leg(start, end, speedMps, 0, false)));
      case REVERSE -> List.of(List.of(leg(start, end, speedMps, 0, true)));
      case STOP -> {
        Vec halt = at(random.nextDouble(-1.5, 1.5), rightM);
        Leg onward = leg(halt, end, speedMps, random.nextDouble(2, 15), false);
        yield List.of(List.of(leg(start, halt, speedMps, 0, false), onward));
      }
      case ABORTED -> {
        // The body stays short of the doorway, though the load may reach through it.
        Vec halt = at(-random.nextDouble(0.5, 3), rightM);
        Leg back = leg(halt, start, speedUpTo(FASTEST_MPS), random.nextDouble(0.5, 5), true);
        yield List.of(List.of(leg(start, halt, speedMps, 0, false), back));
      }
      case DRIVE_BY -> List.of(List.of(driveBy(speedMps)));
      case NOSE_TO_TAIL -> {
        double apartM = random.nextDouble(4.7, 7);
        Leg first = leg(start, at(RUN_UP_M + apartM, rightM), speedMps, 0, false);
        Leg second = leg(at(-RUN_UP_M - apartM, rightM), end, speedMps, 0, false);
        yield List.of(List.of(first), List.of(second));
      }
      case MEETING -> meeting(speedMps, speedUpTo(FASTEST_MPS));
    };
  }

  /** Straight through near the middle, from just out of range. */
  static List<Leg> through(Vec gate, boolean in, double speedMps) {
    int sense = in ? 1 : -1;
    Vec from = gate.plus(new Vec(0.6, -SHORT_RUN_UP_M), sense);
    return List.of(leg(from, gate.plus(new Vec(0.6, SHORT_RUN_UP_M), sense), speedMps, 0, false));
  }

  /** Along the wall. On the inside, it must clear the pallets that are parked beside the gate. */
  private Leg driveBy(double speedMps) {
    double insideM = random.nextBoolean() ? random.nextDouble(4.7, 5.5) : -random.nextDouble(1, 4);
    Vec from = gate.plus(new Vec(-sense * RUN_UP_M, insideM), 1);
    return leg(from, gate.plus(new Vec(sense * RUN_UP_M, insideM), 1), speedMps, 0, false);
  }

  /** The two reach the doorway within about two seconds of each other, each in its own lane. */
  private List<List<Leg>> meeting(double oneMps, double otherMps) {
    double leadS = secondsToGate(otherMps) - secondsToGate(oneMps) + random.nextDouble(-2, 2);
    return List.of(
        List.of(leg(at(-RUN_UP_M, 1), at(RUN_UP_M, 1), oneMps, Math.max(0, leadS), false)),
        List.of(leg(at(RUN_UP_M, -1), at(-RUN_UP_M, -1), otherMps, Math.max(0, -leadS), false)));
  }

  private static double secondsToGate(double speedMps) {
    return RUN_UP_M / speedMps + speedMps / 2;
  }

  private double speedUpTo(double topMps) {
    return random.nextDouble(SLOWEST_MPS, topMps);
  }

  private Vec at(double aheadM, double rightM) {
    return gate.plus(new Vec(rightM, aheadM), sense);
  }

  private static Leg leg(Vec from, Vec to, double speedMps, double pauseS, boolean reversing) {
    Curve line = new Curve(List.of(from, to));
    return new Leg(line, 0, line.lengthM(), speedMps, pauseS, reversing);
  }

  /** Drives the legs as briskly as they allow. */
  static Trip drive(List<Leg> legs, int firstStep) {
    List<Progress> steps = new ArrayList<>();
    Progress now = new Progress(firstStep, 0, 0, 0);
    for (int index = 0; index < legs.size(); index++) {
      Leg leg = legs.get(index);
      now = new Progress(now.step(), index, 0, 0);
      for (int waited = 0; waited < leg.pauseSteps; waited++) {
        steps.add(now);
        now = now.then(0);
      }
      while (now.unit() < leg.units) {
        steps.add(now);
        int level = now.level() + 1;
        while (!leg.allows(now.then(level).unit(), level)) {
          level--;
        }
        now = now.then(level);
      }
    }
    steps.add(now);
    return new Trip(legs, steps);
  }
}
