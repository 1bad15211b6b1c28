package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.List;
import java.util.function.DoubleFunction;

/** What one antenna hears of a tag at each position of a straight line. */
final class Profile {
  static final double FIRST_M = -6;
  static final double LAST_M = 12;

  private static final int CELLS_PER_M = 20;
  private static final int CELLS = (int) ((LAST_M - FIRST_M) * CELLS_PER_M) + 1;
  private static final double BEAM_WIDTH_RAD = 65 * Math.PI / 180;
  private static final double BACK_LOBE_DB = 25;
  private static final double LOAD_HEIGHT_M = 1.8;
  private static final double MIN_RANGE_M = 0.3;

  /** Beyond this distance a level beam's echoes off floor and walls outweigh the direct ray. */
  private static final double ROOM_ECHOES_FROM_M = 3;

  private static final double AUDIBLE_DB = 20;

  /** Minus the log of the chance that a tag gets through the whole beam without a read. */
  private static final double UNHEARD_PASS = 9;

  private final double[] lossDb = new double[CELLS];
  private final double[] radialShare = new double[CELLS];
  private final double[] unheardBefore = new double[CELLS];
  private final double[] unheardAfter = new double[CELLS];
  private final double leastLossDb;

  /** x along the lane, y across it, z up. */
  private record Vector(double x, double y, double z) {
    Vector minus(Vector other) {
      return new Vector(x - other.x, y - other.y, z - other.z);
    }

    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }
  }

  private Profile(Vector mount, Vector aim, DoubleFunction<Vector> line, double echoesFromM) {
    Vector travel = line.apply(1).minus(line.apply(0));
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < CELLS; cell++) {
      Vector ray = line.apply(FIRST_M + (double) cell / CELLS_PER_M).minus(mount);
      double rangeM = Math.max(MIN_RANGE_M, Math.sqrt(ray.dot(ray)));
      double widths =
          StrictMath.acos(Math.max(-1, Math.min(1, ray.dot(aim) / rangeM))) / BEAM_WIDTH_RAD;
      double power = 1 / (rangeM * rangeM) + 1 / (echoesFromM * echoesFromM);
      // A parabolic main lobe, 3 dB down at half the beam width. The signal goes there and back.
      lossDb[cell] =
          2 * (Math.min(BACK_LOBE_DB, 12 * widths * widths) - 10 * StrictMath.log10(power));
      radialShare[cell] = ray.dot(travel) / rangeM;
      least = Math.min(least, lossDb[cell]);
    }
    leastLossDb = least;
    double[] exposure = new double[CELLS];
    for (int cell = 1; cell < CELLS; cell++) {
      exposure[cell] = exposure[cell - 1] + Math.max(0, AUDIBLE_DB - (lossDb[cell] - least));
    }
    for (int cell = 0; cell < CELLS; cell++) {
      double share = exposure[cell] / exposure[CELLS - 1];
      unheardBefore[cell] = StrictMath.exp(-UNHEARD_PASS * share);
      unheardAfter[cell] = StrictMath.exp(-UNHEARD_PASS * (1 - share));
    }
  }

  /** The chance of no read between here and the end of the line that the heading points to. */
  double unheard(double positionM, double heading) {
    double before = unheardBefore[cell(positionM)];
    double after = unheardAfter[cell(positionM)];
    return heading < 0 ? before : heading > 0 ? after : Math.max(before, after);
  }

  static List<Profile> through(
      List<Antenna> antennas, double widthM, double tagHeightM, double offCentreM) {
    return along(antennas, widthM, at -> new Vector(at, offCentreM, tagHeightM));
  }

  static List<Profile> past(
      List<Antenna> antennas, double widthM, double tagHeightM, double insideM) {
    return along(antennas, widthM, at -> new Vector(insideM, at, tagHeightM));
  }

  /** Straight along the axis of an antenna that looks at the inside from the tag's own height. */
  static Profile headOn() {
    return new Profile(
        new Vector(0, 0, 0), new Vector(1, 0, 0), at -> new Vector(at, 0, 0), ROOM_ECHOES_FROM_M);
  }

  /** The two-way loss against a tag 1 m straight ahead of the antenna. */
  double lossDb(int cell) {
    return lossDb[cell];
  }

  double belowPeakDb(double positionM) {
    return lossDb[cell(positionM)] - leastLossDb;
  }

  /** How much the distance to the antenna grows per metre of travel. */
  double radialShare(int cell) {
    return radialShare[cell];
  }

  private static List<Profile> along(
      List<Antenna> antennas, double widthM, DoubleFunction<Vector> line) {
    return antennas.stream().map(antenna -> asMounted(antenna, widthM, line)).toList();
  }

  private static Profile asMounted(Antenna antenna, double widthM, DoubleFunction<Vector> line) {
    boolean overhead = antenna.mount() == Antenna.Mount.OVERHEAD;
    Vector mount = new Vector(0, overhead ? 0 : -widthM / 2, antenna.heightM());
    Vector aim =
        overhead
            ? new Vector(StrictMath.sin(antenna.tiltRad()), 0, -StrictMath.cos(antenna.tiltRad()))
            : towardLoads(mount);
    return new Profile(mount, aim, line, Double.POSITIVE_INFINITY);
  }

  private static Vector towardLoads(Vector mount) {
    Vector ray = new Vector(0, 0, LOAD_HEIGHT_M).minus(mount);
    double length = Math.sqrt(ray.dot(ray));
    return new Vector(0, ray.y / length, ray.z / length);
  }

  static int cell(double positionM) {
    return Math.max(0, Math.min(CELLS - 1, (int) ((positionM - FIRST_M) * CELLS_PER_M + 0.5)));
  }
}
