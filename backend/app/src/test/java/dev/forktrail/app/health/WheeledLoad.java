package dev.forktrail.app.health;

import static org.awaitility.Awaitility.await;

import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.time.Duration;

/** A site whose gate G1 has a reader, and a load that goes through it. */
public final class WheeledLoad {
  public static final String MODEL =
      """
      {"name": "%s", "timeZone": "UTC",
       "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"}, {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}],
       "readers": [{"id": "R1", "host": "127.0.0.1", "port": %d}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}],
       "gates": [
         {"id": "G1", "position": {"x": 30, "y": 0}, "headingRad": 1.571, "widthM": 4,
          "insideZone": "hall", "outsideZone": "yard", "reader": "R1",
          "photocells": {"outsidePort": 1, "insidePort": 2, "blockedHigh": true},
          "antennas": [{"port": 1, "mount": "OVERHEAD", "heightM": 4.5, "tiltRad": 0.524}]},
         {"id": "G2", "position": {"x": 50, "y": 0}, "headingRad": 1.571, "widthM": 4,
          "insideZone": "hall", "outsideZone": "yard"}]}""";

  /** Of one pass. */
  public static final int READS = 175;

  private WheeledLoad() {}

  /**
   * A load goes out at 2 m/s. All is dated by the pass, and sent once that time has come. Returns
   * when the load was in the doorway.
   */
  public static double wheelOut(SimulatedReader reader, String epc) {
    synchronized (reader) {
      double startS = nowS();
      for (int step = 0; step < READS; step++) {
        double timeS = startS + step * 0.02;
        await()
            .pollInSameThread()
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(5))
            .until(() -> nowS() >= timeS);
        double insideM = 4.5 - step * 0.04;
        double rangeM = Math.hypot(insideM, 3.3);
        double beam = Math.max(0.2, (0.5 * insideM + 0.866 * 3.3) / rangeM);
        double phaseRad = 2 * Math.PI * (1 - 2 * rangeM / 0.3463 % 1);
        reader.hear(
            new Measurements.Read(
                timeS,
                1,
                epc,
                -33 + 40 * Math.log10(beam * beam / rangeM),
                phaseRad,
                1,
                865_700,
                20),
            timeS);
        switch (step) {
          case 65, 140 -> reader.setInput(2, step == 65, timeS);
          case 90, 165 -> reader.setInput(1, step == 90, timeS);
          default -> reader.tick(timeS);
        }
      }
      return startS + 4.5 / 2;
    }
  }

  public static double nowS() {
    return System.currentTimeMillis() / 1e3;
  }
}
