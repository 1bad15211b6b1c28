package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Lane;
import dev.forktrail.simulator.layout.LanePoint;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Role.Braking;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws the two roles of one encounter, around a spot in a lane. They may not fit the building, or
 * may end in a crash: the director then asks for another.
 */
final class Script {
  private static final double LANES_APART_M = 2;
  private static final double BODY_M = Forklift.LENGTH_M;

  /** The middles of two that touch at right angles are this far from where their paths cross. */
  private static final double CORNER_M = (Forklift.LENGTH_M + Forklift.WIDTH_M) / 2;

  private final SplittableRandom random;
  private final Lane lane;
  private final Pose spot;
  private final double oneMps;
  private final double otherMps;

  /** The time to collision at which the drivers react. */
  private final double reactionS;

  Script(Lane lane, SplittableRandom random) {
    this.random = random;
    this.lane = lane;
    spot =
        new Pose(lane.at(random.nextDouble(lane.from().distanceTo(lane.to()))), lane.direction());
    oneMps = random.nextDouble(1.2, 3.5);
    otherMps = random.nextDouble(1.2, 3.5);
    reactionS = random.nextDouble(0.6, 2.8);
  }

  List<Role> roles(StagedEncounter.Kind kind, List<Slot> slots) {
    return switch (kind) {
      case HEAD_ON_BRAKING -> headOn(true);
      case HEAD_ON_SWERVING -> headOn(false);
      case CROSSING_BRAKING -> crossing(true);
      case CROSSING_BEHIND -> crossing(false);
      case FOLLOWING_BRAKING -> following(true);
      case FOLLOWING_SWERVING -> following(false);
      case PASSING -> passing();
      case SIDE_BY_SIDE -> sideBySide();
      case ACROSS_A_RACK -> acrossARack(slots);
    };
  }

  /**
   * One has strayed into the oncoming lane. It swerves back at speed, or after both have stopped.
   */
  private List<Role> headOn(boolean stops) {
    double strayM = -random.nextDouble(1.3, LANES_APART_M);
    Braking own = stops ? stop(random.nextDouble(1, 2.5)) : Braking.NONE;
    double backM = stops ? oneMps * oneMps / (2 * own.mps2()) : 0;
    double swerveM = stops ? 2.2 : random.nextDouble(2.5, 5);
    List<Vec> corners =
        List.of(
            at(-20, 0),
            at(-17, 0),
            at(-12, strayM),
            at(backM + swerveM / 2, strayM),
            at(backM + 1.5 * swerveM, 0),
            at(backM + 1.5 * swerveM + 12, 0));
    double apartM = BODY_M + reactionS * (oneMps + otherMps);
    return List.of(
        new Role(corners, oneMps, at(0, strayM), own),
        oncoming(apartM, stops ? stop(random.nextDouble(7, 9)) : maybeSlow(otherMps)));
  }

  /** The other comes out of a side road and turns. At the ends of racks the corner is blind. */
  private List<Role> crossing(boolean stops) {
    double side = random.nextBoolean() ? 1 : -1;
    Vec in = new Vec(0, 0).plus(lane.direction().right(), -side);
    // A left turn ends in the far lane, so it crosses or joins the first one's path.
    Vec out = new Vec(-in.y(), in.x());
    Vec corner = lane.to().plus(in.right(), 1).plus(out.right(), 1);
    Vec meeting = lane.to().plus(in.right(), 1).plus(lane.direction().right(), 1);
    var main = new Pose(meeting, lane.direction());
    double cueM = CORNER_M + reactionS * otherMps;
    double leadS =
        stops
            ? random.nextDouble(-0.5, 0.5)
            : CORNER_M / oneMps + CORNER_M / otherMps + random.nextDouble(-0.5, 1.3);
    double aheadM = (leadS - cueM / otherMps) * oneMps;
    return List.of(
        new Role(
            List.of(main.offset(Math.min(aheadM, 0) - runUpM(oneMps), 0), main.offset(16, 0)),
            oneMps,
            main.offset(aheadM, 0),
            stops ? maybeSlow(oneMps) : Braking.NONE),
        new Role(
            List.of(meeting.plus(in, -cueM - runUpM(otherMps)), corner, corner.plus(out, 6)),
            otherMps,
            meeting.plus(in, -cueM),
            stops ? stop(random.nextDouble(2, 5)) : Braking.NONE));
  }

  /** The leader slows or halts, and the follower brakes late or swerves past. */
  private List<Role> following(boolean brakes) {
    double leaderMps = Math.min(oneMps, otherMps);
    double followerMps = Math.max(oneMps, otherMps);
    double slowMps = random.nextBoolean() ? 0 : random.nextDouble(0.2, 0.5) * leaderMps;
    var slowing = new Braking(0, random.nextDouble(1, 3), slowMps, brakes ? 6 : 14);
    double slowingS = (leaderMps - slowMps) / slowing.mps2();
    double unseenS = random.nextDouble(0, 2);
    double leaderM = (leaderMps + slowMps) / 2 * slowingS + slowMps * unseenS;
    double reactsM = leaderM - BODY_M - reactionS * (followerMps - slowMps);
    double cueM = reactsM - followerMps * (slowingS + unseenS);
    Vec start = at(Math.min(cueM - runUpM(followerMps), -runUpM(leaderMps) - 6), 0);
    var leader =
        new Role(
            List.of(at(-runUpM(leaderMps), 0), at(brakes ? 24 : 16, 0)),
            leaderMps,
            at(0, 0),
            slowing);
    if (brakes) {
      var late = new Braking(reactsM - cueM, hardMps2(), slowMps * 0.8, 7);
      return List.of(leader, new Role(List.of(start, at(12, 0)), followerMps, at(cueM, 0), late));
    }
    double swerveM = random.nextDouble(2.2, 4);
    List<Vec> corners =
        List.of(
            start,
            at(reactsM + swerveM / 2, 0),
            at(reactsM + 1.5 * swerveM, -LANES_APART_M),
            at(15, -LANES_APART_M),
            at(20, 0),
            at(24, 0));
    return List.of(new Role(corners, followerMps, at(cueM, 0), Braking.NONE), leader);
  }

  /** Each keeps its lane, though either may brake as they meet. */
  private List<Role> passing() {
    return List.of(
        straight(maybeSlow(oneMps)),
        oncoming(BODY_M + reactionS * (oneMps + otherMps), maybeSlow(otherMps)));
  }

  /** They halt next to each other, each in its lane. */
  private List<Role> sideBySide() {
    var halt = new Braking(0, 1, 0, random.nextDouble(8, 20));
    return List.of(straight(halt), oncoming((oneMps * oneMps + otherMps * otherMps) / 2, halt));
  }

  /** They swing into slots that lie back to back, and so head straight for each other. */
  private List<Role> acrossARack(List<Slot> slots) {
    List<Slot> racked = slots.stream().filter(slot -> slot.use() == Slot.Use.RACK).toList();
    Slot one = nearest(racked, spot.position());
    Vec along = one.turn().lane().direction();
    Slot other =
        nearest(
            racked.stream().filter(slot -> slot.turn().lane().direction().dot(along) < 0).toList(),
            one.palletPlace());
    return List.of(into(one, oneMps), into(other, otherMps));
  }

  private static Slot nearest(List<Slot> slots, Vec place) {
    return slots.stream()
        .min(Comparator.comparingDouble(slot -> slot.palletPlace().distanceTo(place)))
        .orElseThrow();
  }

  private static Role into(Slot slot, double speedMps) {
    var start = new LanePoint(slot.turn().lane(), slot.turn().alongM() - runUpM(speedMps));
    Vec turn = slot.turn().position();
    return new Role(
        List.of(start.position(), turn, slot.stop()), speedMps, turn, Braking.NONE, slot);
  }

  private Role straight(Braking braking) {
    return new Role(List.of(at(-runUpM(oneMps), 0), at(22, 0)), oneMps, at(0, 0), braking);
  }

  private Role oncoming(double cueM, Braking braking) {
    return new Role(
        List.of(at(cueM + runUpM(otherMps), -LANES_APART_M), at(-10, -LANES_APART_M)),
        otherMps,
        at(cueM, -LANES_APART_M),
        braking);
  }

  private Braking stop(double holdS) {
    return new Braking(0, hardMps2(), 0, holdS);
  }

  private Braking maybeSlow(double fromMps) {
    return random.nextBoolean()
        ? Braking.NONE
        : new Braking(0, random.nextDouble(1, 3), random.nextDouble(0.3, 0.8) * fromMps, 1);
  }

  private double hardMps2() {
    return random.nextDouble(1.5, 3.5);
  }

  /** Enough to reach the speed and keep it for two seconds. */
  private static double runUpM(double speedMps) {
    return speedMps * speedMps / 2 + 2 * speedMps;
  }

  private Vec at(double aheadM, double rightM) {
    return spot.offset(aheadM, rightM);
  }
}
