package dev.forktrail.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionPairerTest {
  private static final long START_NS = 100_000_000_000L;

  @ParameterizedTest
  @CsvSource({"20,20", "5,19", "40,40", "19,5", "0,20"})
  void anyRatesGive25HzAndTheSameTurn(int accelerationMs, int rotationMs) {
    List<JsonObject> samples = feel(accelerationMs, rotationMs, 0);
    long spanNs = timeNs(samples.get(samples.size() - 1)) - timeNs(samples.get(0));
    assertThat(spanNs / 1e9).isGreaterThan(9.7);
    assertThat((samples.size() - 1) / (spanNs / 1e9)).isCloseTo(25, within(0.1));
    double turnRad = 0;
    for (int i = 1; i < samples.size(); i++) {
      assertThat(samples.get(i).has("acceleration")).isEqualTo(accelerationMs > 0);
      double gapS = (timeNs(samples.get(i)) - timeNs(samples.get(i - 1))) / 1e9;
      turnRad += gapS * samples.get(i).getAsJsonArray("rotation").get(2).getAsDouble();
    }
    assertThat(turnRad).isCloseTo(2, within(0.03));
  }

  @Test
  void sensorsThatCountFrom1970AreMovedOntoTheBootClock() {
    assertThat(feel(20, 20, 1_700_000_000_000_000_000L)).isEqualTo(feel(20, 20, 0));
  }

  /** Ten seconds, with a turn of 2 rad in the middle. A period of 0 is a missing sensor. */
  private static List<JsonObject> feel(int accelerationMs, int rotationMs, long skewNs) {
    var pairer = new MotionPairer();
    List<JsonObject> samples = new ArrayList<>();
    for (int ms = 0; ms < 10_000; ms++) {
      long nowNs = START_NS + ms * 1_000_000L;
      if (accelerationMs > 0 && ms % accelerationMs == 0) {
        samples.add(pairer.add(true, nowNs + skewNs, new float[] {0, 0, 9.8f}, nowNs));
      }
      if (ms % rotationMs == 0) {
        float rate = ms >= 3_000 && ms < 7_000 ? 0.5f : 0;
        samples.add(pairer.add(false, nowNs + skewNs, new float[] {0, 0, rate}, nowNs));
      }
    }
    samples.removeIf(Objects::isNull);
    return samples;
  }

  private static long timeNs(JsonObject sample) {
    return sample.get("elapsedNs").getAsLong();
  }
}
