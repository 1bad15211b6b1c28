package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.reader.Fault;
import dev.forktrail.simulator.reader.Make;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark's dissector, which knows neither our code nor ltkjava, judges both ends' bytes. */
class TsharkTest {
  private static final int LLRP_PORT = 5084;
  private static final int CLIENT_PORT = 40_000;

  @TempDir Path folder;
  private final List<Frame> ours = new ArrayList<>();
  private final List<Frame> readers = new ArrayList<>();

  @Test
  void dissectsEveryMessageOfBothEndsForEachMake() throws Exception {
    assumeTrue(hasTshark() || "true".equals(System.getenv("CI")), "tshark is not installed");
    for (Make make : Make.values()) {
      converse(make, make == Make.IMPINJ_R700 ? Band.ETSI : Band.FCC);
    }
    converse(
        Make.IMPINJ, Band.FCC, Fault.KNOWS_NO_EXTENSIONS, Fault.REFUSES_MODES, Fault.UPTIME_ONLY);
    converse(
        Make.IMPINJ,
        Band.ETSI,
        Fault.REFUSES_EXTENSIONS,
        Fault.UNKNOWN_VENDOR_FIELD,
        Fault.NO_ANTENNA_IN_READS);
    assertThat(ours.stream().map(Frame::type).distinct())
        .containsExactlyInAnyOrder(1, 2, 3, 14, 20, 21, 24, 26, 41, 64, 72, 1023);
    assertThat(readers.stream().map(Frame::type).distinct())
        .containsExactlyInAnyOrder(4, 11, 12, 13, 30, 31, 34, 36, 51, 61, 62, 63, 100, 1023);
    List<String> sound =
        Stream.concat(ours.stream(), readers.stream()).map(frame -> frame.type() + "\t\t").toList();
    // A broken message comes last, to show that the judge does object.
    readers.add(new Frame(Wire.bytes(Wire.report(Wire.tlv(240, "8D3008")))));

    List<String> verdicts = dissect();

    assertThat(verdicts.subList(0, verdicts.size() - 1)).containsExactlyElementsOf(sound);
    assertThat(verdicts.get(sound.size())).contains("Malformed");
  }

  private void converse(Make make, Band band, Fault... faults) throws IOException {
    try (var rig = new Rig(band);
        var tap = new Wiretap(rig.reader.port())) {
      rig.reader.setMake(make);
      Stream.of(faults).forEach(rig.reader::play);
      rig.start(Rig.at(tap.port()));
      rig.awaitRunning();
      rig.client.setOutput(1, true);
      rig.client.setOutput(9, true);
      rig.reader.setInput(1, true);
      rig.reader.setAntenna(3, true);
      Stream.of(
              Fault.ANOTHER_CLIENT_KNOCKS,
              Fault.EMPTY_REPORT,
              Fault.BUFFER_OVERFLOWS,
              Fault.INVENTORY_STOPS)
          .forEach(rig.reader::play);
      rig.awaitDetail("started again");
      rig.awaitRunning();
      rig.reader.tick(Link.nowS() + 1);
      rig.roundTrip();
      rig.client.close();
      ours.addAll(Wire.frames(tap.fromClient.toByteArray()));
      readers.addAll(Wire.frames(tap.fromReader.toByteArray()));
    }
  }

  /** One line for each message: its type, and any complaints. */
  private List<String> dissect() throws Exception {
    var pcap = new ByteArrayOutputStream();
    int rawIp = 101;
    pcap.write(
        ByteBuffer.allocate(24)
            .putInt(0xA1B2C3D4)
            .putInt(0x0002_0004)
            .putLong(0)
            .putInt(65_535)
            .putInt(rawIp)
            .array());
    writePackets(ours, CLIENT_PORT, LLRP_PORT, pcap);
    writePackets(readers, LLRP_PORT, CLIENT_PORT + 1, pcap);
    Path file = Files.write(folder.resolve("llrp.pcap"), pcap.toByteArray());
    Path verdicts = folder.resolve("verdicts.txt");
    Path errors = folder.resolve("errors.txt");
    Process tshark =
        new ProcessBuilder(
                "tshark",
                "-n",
                "-r",
                file.toString(),
                "-T",
                "fields",
                "-e",
                "llrp.type",
                "-e",
                "_ws.malformed",
                "-e",
                "_ws.expert.message")
            .redirectOutput(verdicts.toFile())
            .redirectError(errors.toFile())
            .start();
    int exit = tshark.waitFor();
    assertThat(exit).as(Files.readString(errors)).isZero();
    return Files.readAllLines(verdicts);
  }

  private static void writePackets(
      List<Frame> frames, int from, int to, ByteArrayOutputStream pcap) {
    int sequence = 1;
    for (Frame frame : frames) {
      int length = 40 + frame.bytes().length;
      ByteBuffer packet = ByteBuffer.allocate(16 + length).putLong(0).putInt(length).putInt(length);
      // IPv4 on loopback, then TCP with PSH and ACK. tshark checks neither checksum.
      packet
          .putInt(0x4500_0000 | length)
          .putInt(0)
          .putInt(0x4006_0000)
          .putLong(0x7F000001_7F000001L);
      packet.putInt(from << 16 | to).putInt(sequence).putInt(1).putInt(0x5018_FFFF).putInt(0);
      pcap.writeBytes(packet.put(frame.bytes()).array());
      sequence += frame.bytes().length;
    }
  }

  private static boolean hasTshark() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, "tshark").canExecute());
  }
}
