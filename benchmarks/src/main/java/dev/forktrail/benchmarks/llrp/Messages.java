package dev.forktrail.benchmarks.llrp;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Synthetic messages, written from the standard. */
final class Messages {
  private static final int REPORT = 61;
  private static final String EPC = "8D300833B2DDD9014000000001";

  private Messages() {}

  /** Reads with the fields that we ask an Impinj reader for. */
  static byte[] impinjReport(int reads) {
    return report(
        bytes(
            IntStream.range(0, reads)
                .mapToObj(Messages::impinjRead)
                .collect(Collectors.joining())));
  }

  /** One of each shape that the decoder tells apart. */
  static List<byte[]> seeds() {
    String zebraPhase = tlv(1023, "000000A1000002C5A0D4");
    String longEpc = tlv(241, "0090" + "AB".repeat(18));
    String uptimes = "83%016X85%016X".formatted(5_000_000, 6_000_000);
    return List.of(
        impinjReport(0),
        impinjReport(1),
        impinjReport(3),
        report(bytes(tlv(240, EPC + zebraPhase + "84%016X".formatted(946_684_800_000_000L)))),
        report(bytes(tlv(240, longEpc + uptimes + tlv(1023, "0000FFFF0000000100")))),
        report(bytes(tlv(242, "") + tlv(240, tlv(241, "0000")))),
        bytes("043E0000000A00000001" + HexFormat.of().formatHex(impinjReport(1))));
  }

  static byte[] report(byte[] body) {
    ByteBuffer message = ByteBuffer.allocate(10 + body.length);
    return message
        .putShort((short) (0x400 | REPORT))
        .putInt(message.capacity())
        .putInt(1)
        .put(body)
        .array();
  }

  private static String impinjRead(int index) {
    return tlv(
        240,
        "8D300833B2DDD90140%08X81%04X86C387%04X82%016X880001"
                .formatted(index, 1 + index % 4, 1 + index % 50, 1_790_000_000_000_000L + index)
            + tlv(1023, "0000651A00000038%04X".formatted(index * 37 % 4096))
            + tlv(1023, "0000651A00000039E813"));
  }

  private static String tlv(int type, String body) {
    return "%04X%04X%s".formatted(type, 4 + body.length() / 2, body);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }
}
