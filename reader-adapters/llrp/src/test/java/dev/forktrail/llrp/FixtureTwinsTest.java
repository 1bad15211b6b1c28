package dev.forktrail.llrp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every message of the outside fixtures, against the decodings that came with them. */
class FixtureTwinsTest {
  private static final double NONE = Double.NaN;

  @Test
  void everyMessageDecodesOrIsSkippedByItsLength() throws IOException {
    Path folder = Path.of(System.getProperty("forktrail.shared", "../shared"), "fixtures/llrp");
    assumeTrue(Files.isDirectory(folder), "No outside fixtures at " + folder);
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().matches(".*(?<!\\.param)\\.bin")).toList();
    }
    int messages = 0;
    int reads = 0;
    for (Path file : files) {
      byte[] stream = Files.readAllBytes(file);
      List<Frame> frames = Wire.frames(stream);
      assertThat(frames.stream().mapToInt(frame -> frame.bytes().length).sum())
          .as("%s", file)
          .isEqualTo(stream.length);
      messages += frames.size();
      reads += readsOf(stream).size();
    }
    assertThat(messages).isGreaterThan(1700);
    System.out.printf("%d files, %d messages, %d reads%n", files.size(), messages, reads);
  }

  @Test
  void everyCapabilityTableAndEventDecodes() throws IOException {
    Toolkit.silence();
    int decoded = 0;
    for (String name : List.of("a", "b", "e")) {
      for (Frame frame : Wire.frames(Wire.fixture("ltk/dx101_" + name + ".bin"))) {
        if (frame.type() == Frame.READER_EVENT) {
          assertThat(ReaderEvent.decode(frame).time).isNotNull();
          decoded++;
        } else if (frame.type() == Frame.CAPABILITIES_RESPONSE) {
          assertThat(Capabilities.decode(frame).channels()).isNotNull();
          decoded++;
        }
      }
    }
    assertThat(decoded).isGreaterThan(50);
  }

  @Test
  void theToolkitsReportsMatchTheirXml() throws Exception {
    int compared = 0;
    for (String name : List.of("ltk/dx101_a", "ltk/dx101_b", "ltk/dx101_e")) {
      List<TagReport> twins = XmlTwin.reads(new ByteArrayInputStream(Wire.fixture(name + ".xml")));
      assertThat(readsOf(Wire.fixture(name + ".bin"))).as(name).containsExactlyElementsOf(twins);
      compared += twins.size();
    }
    assertThat(compared).isGreaterThan(100);
    System.out.println(compared + " reads match their XML");
  }

  @Test
  void anR420sReportsMatchTheirJson() throws IOException {
    for (int number = 1; number <= 9; number++) {
      String name = "edgex/ROAccessReport-00" + number;
      String json = new String(Wire.fixture(name + ".json"), UTF_8);
      byte[] epc = Base64.getDecoder().decode(field(json, "EPC96\":\\s*\\{\\s*\"EPC"));
      assertThat(readsOf(Wire.fixture(name + ".bin")))
          .containsExactly(
              new TagReport(
                  new Timestamp(Long.parseLong(field(json, "FirstSeenUTC")), false),
                  Integer.parseInt(field(json, "AntennaID")),
                  HexFormat.of().withUpperCase().formatHex(epc),
                  Double.parseDouble(field(json, "PeakRSSI")),
                  NONE,
                  0,
                  1));
    }
  }

  @Test
  void sllurpsReportsMatchWhatTsharkFound() throws IOException {
    List<TagReport> twins =
        new String(Wire.fixture("sllurp/ro-access-reports.expected.csv"), UTF_8)
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                cells ->
                    new TagReport(
                        new Timestamp(Long.parseLong(cells[4]), false),
                        Integer.parseInt(cells[2]),
                        cells[1].toUpperCase(Locale.ROOT),
                        Double.parseDouble(cells[3]),
                        NONE,
                        0,
                        Integer.parseInt(cells[5])))
            .toList();

    assertThat(readsOf(Wire.fixture("sllurp/ro-access-reports.bin"))).hasSize(45).isEqualTo(twins);
  }

  @Test
  void ofAnFx9600sParametersThePhaseIsTakenAndTheOtherSkipped() throws IOException {
    HexFormat hex = HexFormat.of();
    String tag =
        Wire.tlv(
            240,
            "8D" + Wire.EPC,
            hex.formatHex(Wire.fixture("zebra-fx9600/brand-id-status.param.bin")),
            hex.formatHex(Wire.fixture("zebra-fx9600/moto-tag-phase.param.bin")));

    assertThat(readsOf(Wire.bytes(Wire.report(tag))).get(0).phaseRad())
        .isBetween(3.9473, 3.9474); // 2π - 24364π / 32768
  }

  private static List<TagReport> readsOf(byte[] stream) throws IOException {
    List<TagReport> reads = new ArrayList<>();
    for (Frame frame : Wire.frames(stream)) {
      if (frame.type() == Frame.RO_ACCESS_REPORT) {
        TagReportDecoder.decode(frame, reads::add);
      }
    }
    return reads;
  }

  private static String field(String json, String name) {
    Matcher value = Pattern.compile("\"" + name + "\":\\s*\"?([^\",\\s]+)").matcher(json);
    assertThat(value.find()).as(name).isTrue();
    return value.group(1);
  }
}
