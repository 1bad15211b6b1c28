package dev.forktrail.app.stock;

import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a new {@link Depot}, whose dock has a simulated reader. */
final class DockExtension implements BeforeEachCallback, AfterEachCallback {
  private static final double WAVELENGTH_M = 0.3463;

  SmallSite site;
  SimulatedReader reader;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    reader = SimulatedReader.listen(Band.ETSI, DockExtension::nowS, timeS -> timeS);
    site = SmallSite.on(SharedServer.get());
    site.admin().body(Depot.MODEL.formatted(reader.port())).put().then().statusCode(200);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    // Null when the test was skipped for want of a browser.
    if (site != null) {
      site.admin().body(SmallSite.MODEL).put().then().statusCode(200);
      reader.close();
    }
  }

  boolean lightIsOn() {
    return reader.outputOnSinceS(2).isPresent();
  }

  /** Keeps the reader's connection alive meanwhile. */
  void awaitUntil(BooleanSupplier condition) {
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              reader.tick(nowS());
              return condition.getAsBoolean();
            });
  }

  /** Tags go out under the antenna at 2 m/s, in real time. */
  void wheelOut(String... epcs) throws InterruptedException {
    awaitUntil(reader::isReading);
    double startS = nowS();
    for (double timeS = startS; timeS < startS + 3.5; timeS = nowS()) {
      for (int i = 0; i < epcs.length; i++) {
        double insideM = 4.5 - 2 * (timeS - startS) + 0.1 * i;
        double rangeM = Math.hypot(insideM, 3.3);
        double beam = Math.max(0.2, (0.5 * insideM + 0.866 * 3.3) / rangeM);
        double phaseRad = 2 * Math.PI * (1 - 2 * rangeM / WAVELENGTH_M % 1);
        double rssiDbm = -33 + 40 * Math.log10(beam * beam / rangeM);
        reader.hear(
            new Measurements.Read(timeS, 1, epcs[i], rssiDbm, phaseRad, 1, 865_700, 20), timeS);
      }
      reader.tick(timeS);
      Thread.sleep(15);
    }
  }

  private static double nowS() {
    return System.currentTimeMillis() / 1e3;
  }
}
