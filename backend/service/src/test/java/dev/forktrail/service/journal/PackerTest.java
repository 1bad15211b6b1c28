package dev.forktrail.service.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.storage.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackerTest {
  private static final double NOW_S = 1.8e9;
  private static final List<String> NAMES =
      List.of(
          "", "E2", "e2", "E20", "02:0a", "02:0A", "02:0a:", "Süd", "\ud800", "0a:00:ff:00:00:01");
  private static final double[] EDGES = {
    0,
    -0.0,
    Double.NaN,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    0x1p44,
    -0x1p44
  };

  private static double anyNumber(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> EDGES[random.nextInt(EDGES.length)];
      case 1 -> random.nextInt() / Math.pow(10, random.nextInt(13));
      case 2 -> random.nextInt(65_536) * (2 * Math.PI / 65_536);
      case 3 -> (float) random.nextGaussian();
      case 4 -> random.nextInt(3);
      default -> Double.longBitsToDouble(random.nextLong());
    };
  }

  @Property(seed = "1", tries = 100)
  void anyNumberAndNameComesBackAsItWas(@ForAll long seed) {
    var r = new Random(seed);
    List<Observation> all = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      String name = NAMES.get(r.nextInt(NAMES.size()));
      all.add(
          new TagRead(
              anyNumber(r), r.nextInt(), name, anyNumber(r), anyNumber(r), anyNumber(r), i, -i));
      all.add(new Range(anyNumber(r), name, anyNumber(r), anyNumber(r), anyNumber(r)));
      all.add(new Scan(anyNumber(r), name, anyNumber(r)));
    }
    double nearS = anyNumber(r);
    assertThat(Unpacker.unpack(Packer.pack(all, nearS), nearS)).isEqualTo(all);
  }

  private static void assertBytesEach(int count, IntFunction<Observation> make, int most) {
    List<Observation> all = IntStream.range(0, count).mapToObj(make).toList();
    int plain = Bytes.of(out -> ObservationCodec.write(all, out)).length;

    assertThat(Packer.pack(all, NOW_S).length)
        .isLessThanOrEqualTo(most * count)
        .isLessThan(plain / 2);
  }

  @Test
  void whatDevicesSendTakesUnderHalfOfThePlainForm() {
    var r = new Random(1);
    assertBytesEach(
        40,
        i ->
            new TagRead(
                NOW_S + i * 0.0025,
                1 + i % 4,
                "3174257BF4499602D200000" + i % 10,
                (-7000 + 50 * r.nextInt(60)) / 100.0,
                r.nextInt(4096) * (2 * Math.PI / 4096),
                865.7,
                1,
                1),
        19);
    assertBytesEach(
        10,
        i ->
            new Range(
                NOW_S + i * 0.05,
                "02:00:00:00:00:0" + i % 5,
                r.nextInt(30_000) / 1e3,
                r.nextInt(2000) / 1e3,
                -40 - r.nextInt(40)),
        19);
    assertBytesEach(
        25,
        i ->
            new MotionSample(
                NOW_S + i * 0.02,
                milli(r),
                milli(r),
                (9810 + r.nextInt(200)) / 1e3,
                milli(r),
                milli(r),
                milli(r)),
        21);
  }

  private static double milli(Random random) {
    return (random.nextInt(1000) - 500) / 1e3;
  }
}
