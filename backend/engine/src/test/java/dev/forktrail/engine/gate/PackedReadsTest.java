package dev.forktrail.engine.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.SnapshotBuffer;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackedReadsTest {
  private static final Subject FORKLIFT = new Subject("FL1", true, List.of("A1", "A2"));
  private static final double PHASE_UNIT_RAD = 2 * Math.PI / 4096;
  private static final double[] ODD = {Double.NaN, -0.0, 0, -1e9, Double.POSITIVE_INFINITY};

  private static byte[] packed(List<TagRead> reads) {
    return new SnapshotBuffer().capture(out -> PackedReads.write(reads, FORKLIFT, out));
  }

  private static double mostly(double usual, Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> ODD[random.nextInt(ODD.length)];
      case 1 -> usual + random.nextGaussian();
      default -> usual;
    };
  }

  @Property(seed = "1", tries = 100)
  void anyReadsComeBackExactly(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<TagRead> reads =
        Stream.generate(
                () ->
                    new TagRead(
                        mostly(1.78e9 + random.nextDouble(), random),
                        random.nextInt(3),
                        FORKLIFT.epcs().get(random.nextInt(2)),
                        mostly(-random.nextInt(9000) / 100.0, random),
                        mostly(random.nextInt(4096) * PHASE_UNIT_RAD, random),
                        mostly(865.7, random),
                        random.nextInt(2),
                        random.nextInt(2)))
            .limit(50)
            .toList();
    var in = new DataInputStream(new ByteArrayInputStream(packed(reads)));

    assertThat(PackedReads.read(FORKLIFT, in)).isEqualTo(reads);
    assertThat(in.available()).isZero();
  }

  @Test
  void aReadersOwnValuesTakeUnderTenBytesARead() {
    List<TagRead> reads =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    new TagRead(
                        1.78e9 + i * 0.05,
                        1,
                        "A1",
                        -(5000 + i) / 100.0,
                        i * PHASE_UNIT_RAD,
                        865.7,
                        1,
                        1))
            .toList();

    assertThat(packed(reads)).hasSizeLessThan(10 * reads.size());
  }
}
