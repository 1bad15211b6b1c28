package dev.forktrail.llrp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Synthetic LLRP as hex, written from the standard without ltkjava or the code under test. */
final class Wire {
  static final String EPC = "300833B2DDD9014000000001";

  private Wire() {}

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  static String message(int type, int id, String... parts) {
    String body = String.join("", parts);
    return "%04X%08X%08X".formatted(0x400 | type, 10 + body.length() / 2, id) + body;
  }

  static String tlv(int type, String... parts) {
    String body = String.join("", parts);
    return "%04X%04X".formatted(type, 4 + body.length() / 2) + body;
  }

  static String text(String text) {
    return "%04X".formatted(text.length()) + HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  static String status(int code, String description) {
    return tlv(287, "%04X".formatted(code), text(description));
  }

  static String impinj(int subtype, int word) {
    return tlv(1023, "0000651A%08X%04X".formatted(subtype, word & 0xFFFF));
  }

  static String event(long utcUs, String event) {
    return message(63, 0, tlv(246, tlv(128, "%016X".formatted(utcUs)), event));
  }

  static String connectionAttempt(long utcUs, int status) {
    return event(utcUs, tlv(256, "%04X".formatted(status)));
  }

  /** Antenna 2, -61.25 dBm, channel 2, phase π/2. */
  static String tag(long utcUs) {
    String standard = "810002" + "86C3" + "870002" + "82%016X".formatted(utcUs);
    return tlv(240, "8D" + EPC, standard, impinj(56, 1024), impinj(57, -6125));
  }

  static String report(String... tags) {
    return message(61, 0, tags);
  }

  /** Four antennas; 10, 20 and 30 dBm; hop table 3 with 915.25 and 902.75 MHz; modes 0, 2, 4. */
  static String capabilities(int vendor) {
    String device =
        tlv(
            137,
            "0004C000%08X%08X".formatted(vendor, 2001002),
            text("5.14.0"),
            tlv(139, "00010000"),
            tlv(141, "00040004"),
            tlv(140, "0001000101"));
    String powers = tlv(145, "000103E8") + tlv(145, "000207D0") + tlv(145, "00030BB8");
    String hops = tlv(146, "80", tlv(147, "03000002%08X%08X".formatted(915_250, 902_750)));
    String modes = tlv(328, mode(0, 0, 640_000), mode(2, 2, 274_000), mode(4, 2, 640_000));
    return status(0, "") + device + tlv(143, "03480001", tlv(144, powers, hops, modes));
  }

  private static String mode(int id, int m, int bitsPerS) {
    return tlv(
        329, "%08X80%02X0002%08X".formatted(id, m, bitsPerS), "000005DC0000186A0000186A00000000");
  }

  static List<Frame> frames(byte[] stream) throws IOException {
    var in = new ByteArrayInputStream(stream);
    var decoder = new FrameDecoder();
    List<Frame> frames = new ArrayList<>();
    while (decoder.fill(in)) {
      for (Frame frame = decoder.next(); frame != null; frame = decoder.next()) {
        frames.add(frame);
      }
    }
    return frames;
  }

  static List<TagReport> reads(byte[] report) throws LlrpException {
    List<TagReport> reads = new ArrayList<>();
    TagReportDecoder.decode(new Frame(report), reads::add);
    return reads;
  }

  /** Skips the test where the outside fixtures are absent. */
  static byte[] fixture(String name) throws IOException {
    Path file = Path.of(System.getProperty("forktrail.shared", "../shared"), "fixtures/llrp", name);
    assumeTrue(Files.exists(file), "No outside fixture at " + file);
    return Files.readAllBytes(file);
  }
}
