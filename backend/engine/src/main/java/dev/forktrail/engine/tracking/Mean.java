package dev.forktrail.engine.tracking;

/** The weighted mean of the particles. */
record Mean(double x, double y, double vx, double vy, double offsetM, double scale) {
  static Mean of(Particles particles) {
    double total = 0;
    double x = 0;
    double y = 0;
    double vx = 0;
    double vy = 0;
    double offsetM = 0;
    double scale = 0;
    for (int i = 0; i < Particles.COUNT; i++) {
      double weight = particles.weight[i];
      total += weight;
      x += weight * particles.x[i];
      y += weight * particles.y[i];
      vx += weight * particles.speedMps[i] * particles.axisX[i];
      vy += weight * particles.speedMps[i] * particles.axisY[i];
      offsetM += weight * particles.offsetM[i];
      scale += weight * particles.scale[i];
    }
    return new Mean(x / total, y / total, vx / total, vy / total, offsetM / total, scale / total);
  }
}
