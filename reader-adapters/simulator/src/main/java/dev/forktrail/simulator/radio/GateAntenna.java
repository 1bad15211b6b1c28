package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import java.util.List;

/** An antenna, and the rays between it and a tag: direct, off the floor, and off nearby steel. */
record GateAntenna(Vec3 position, Vec3 boresight, double gainDb, List<Vec3> scatterers) {
  private static final double BACK_LOBE = 0.08;
  private static final double FLOOR_REFLECTION = -0.35;

  /** The square root of a scatterer's radar cross-section over 4π. */
  private static final double SCATTERER_M = 0.45;

  private static final double ROUNDING_DB = 0.001;

  private interface Rays {
    void add(double amplitude, double lengthM);
  }

  /** The one-way gain and phase. The phase falls as distance grows. */
  record Link(double gainDb, double phaseRad) {}

  /** 8.5 dBic, less 3 dB against a linear tag. */
  static GateAntenna overhead(Doorway doorway, List<Vec3> scatterers) {
    return overhead(doorway.position(), Doorway.OVERHEAD_TILT_RAD, scatterers);
  }

  static GateAntenna overhead(Vec centre, double tilt, List<Vec3> scatterers) {
    Vec3 boresight = new Vec3(0, StrictMath.sin(tilt), -StrictMath.cos(tilt));
    return new GateAntenna(Vec3.of(centre, Doorway.OVERHEAD_HEIGHT_M), boresight, 5.5, scatterers);
  }

  /** On the west post, looking across the lanes and down at the loads. */
  static GateAntenna side(Doorway doorway, List<Vec3> scatterers) {
    Vec post = doorway.position().plus(new Vec(-1, 0), Doorway.WIDTH_M / 2);
    return new GateAntenna(
        Vec3.of(post, Doorway.SIDE_HEIGHT_M), new Vec3(1, 0, -0.5).unit(), 5, scatterers);
  }

  Link link(Vec3 tag, double wavelengthM) {
    double[] field = new double[2];
    trace(tag, (amplitude, lengthM) -> addRay(field, amplitude, lengthM / wavelengthM));
    double aperture = wavelengthM / (4 * Math.PI);
    double power = (field[0] * field[0] + field[1] * field[1]) * aperture * aperture;
    return new Link(gainDb + 10 * StrictMath.log10(power), StrictMath.atan2(field[1], field[0]));
  }

  /** No less than the link's gain, and far cheaper: as if all rays arrived in phase. */
  double gainCeilingDb(Vec3 tag, double wavelengthM) {
    double[] sum = new double[1];
    trace(tag, (amplitude, lengthM) -> sum[0] += Math.abs(amplitude));
    return gainDb + 20 * Math.log10(sum[0] * wavelengthM / (4 * Math.PI)) + ROUNDING_DB;
  }

  private void trace(Vec3 tag, Rays rays) {
    double directM = position.distanceTo(tag);
    rays.add(pattern(tag) / directM, directM);
    Vec3 image = new Vec3(tag.x(), tag.y(), -tag.z());
    double bouncedM = position.distanceTo(image);
    rays.add(FLOOR_REFLECTION * pattern(image) / bouncedM, bouncedM);
    for (Vec3 scatterer : scatterers) {
      double outM = position.distanceTo(scatterer);
      double onM = scatterer.distanceTo(tag);
      rays.add(SCATTERER_M * pattern(scatterer) / (outM * Math.max(1, onM)), outM + onM);
    }
  }

  /** Amplitude as the cosine squared, which makes a beam 65° wide. */
  private double pattern(Vec3 toward) {
    double cos = Math.max(0, toward.plus(position, -1).unit().dot(boresight));
    return Math.max(BACK_LOBE, cos * cos);
  }

  private static void addRay(double[] field, double amplitude, double wavelengths) {
    double angle = -2 * Math.PI * (wavelengths - Math.floor(wavelengths));
    field[0] += amplitude * StrictMath.cos(angle);
    field[1] += amplitude * StrictMath.sin(angle);
  }
}
