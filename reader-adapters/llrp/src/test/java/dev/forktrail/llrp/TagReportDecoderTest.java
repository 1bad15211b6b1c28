package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TagReportDecoderTest {
  @Property(seed = "2", tries = 300)
  void agreesWithLtkjavaOnWellFormedReports(@ForAll long seed) throws Exception {
    byte[] report = randomReport(new Random(seed));
    assertThat(Wire.reads(report)).isEqualTo(Oracle.reads(report));
  }

  @Property(seed = "2", tries = 3000)
  void aCorruptByteNeverCostsTheReadsBeforeIt(@ForAll long seed) throws LlrpException {
    Random random = new Random(seed);
    byte[] sound = Wire.bytes(Wire.report(Wire.tag(1)));
    byte[] report = Wire.bytes(Wire.report(Wire.tag(1), randomTag(random), randomTag(random)));
    report[random.nextInt(sound.length, report.length)] = (byte) random.nextInt();
    List<TagReport> reads = new ArrayList<>();
    try {
      TagReportDecoder.decode(new Frame(report), reads::add);
    } catch (LlrpException e) {
      assertThat(e).hasMessageMatching(".*(parameter|EPC).*");
    }
    assertThat(reads).startsWith(Wire.reads(sound).get(0));
  }

  @Test
  void skipsUnknownParametersByLengthAndTakesAnyOrder() throws LlrpException {
    String otherVendorsSubtype56 = Wire.tlv(1023, "000000A1000000380400");
    String tag = Wire.tlv(240, Wire.tlv(900, "01"), otherVendorsSubtype56, "86C3", "8D" + Wire.EPC);
    assertThat(Wire.reads(Wire.bytes(Wire.report(Wire.tlv(901), tag))))
        .containsExactly(new TagReport(null, 0, Wire.EPC, -61, Double.NaN, 0, 1));
  }

  @Test
  void refusesAnEpcThatRunsPastItsParameter() {
    String tag = Wire.tlv(240, Wire.tlv(241, "0060", "3008"), "82" + "00".repeat(8), "810001");
    assertThatIOException()
        .isThrownBy(() -> Wire.reads(Wire.bytes(Wire.report(tag))))
        .withMessage("parameter 241 is too short");
  }

  private static byte[] randomReport(Random random) {
    var tags = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      tags.append(randomTag(random));
    }
    return Wire.bytes(Wire.report(tags.toString()));
  }

  /** Fields come in the standard's order, the only one that ltkjava reads. */
  private static String randomTag(Random random) {
    int words = 1 + random.nextInt(31);
    var tag =
        new StringBuilder(
            random.nextBoolean()
                ? "8D" + hex(random, 12)
                : Wire.tlv(241, "%04X".formatted(16 * words), hex(random, 2 * words)));
    int uptime = random.nextInt(2);
    int[][] typesAndSizes = {
      {9, 4},
      {14, 2},
      {10, 2},
      {1, 2},
      {6, 1},
      {7, 2},
      {2 + uptime, 8},
      {4 + uptime, 8},
      {8, 2},
      {12, 2},
      {11, 2},
      {16, 4}
    };
    for (int[] field : typesAndSizes) {
      if (random.nextBoolean()) {
        tag.append("%02X".formatted(0x80 | field[0])).append(hex(random, field[1]));
      }
    }
    if (random.nextBoolean()) {
      tag.append(Wire.impinj(56, random.nextInt(4096)))
          .append(Wire.impinj(57, -random.nextInt(9000)))
          .append(Wire.impinj(68, random.nextInt()));
    }
    return Wire.tlv(240, tag.toString());
  }

  private static String hex(Random random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
