package dev.forktrail.simulator.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements.Read;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Requests and expected answers are spelt out in hex from the LLRP 1.0.1 standard. */
class SimulatedReaderTest {
  private static final String EPC = "31d4257bf400000001000000";
  private static final Read READ = new Read(0, 1, EPC, -55.4, Math.PI, 3, 866_900, 5);
  private static final String SUCCESS = "011f000800000000";
  private static final String PHASE_AND_RSSI =
      tlv(
          1023,
          "0000651a00000032"
              + tlv(1023, "0000651a000000340001")
              + tlv(1023, "0000651a000000350001"));

  private SimulatedReader reader;
  private Socket client;

  private record Message(int type, String body) {}

  @BeforeEach
  void connect() throws IOException {
    reader = SimulatedReader.listen(Band.FCC, () -> 0, timeS -> timeS + 1);
    client = dial();
    assertThat(receive(client)).isEqualTo(greeting(0));
  }

  @AfterEach
  void close() throws IOException {
    client.close();
    reader.close();
  }

  @Test
  void reportsPhaseAndFineRssiOnItsOwnClockWhenAsked() throws IOException {
    assertThat(ask(1023, "0000651a1500000000").body()).isEqualTo("0000651a16" + SUCCESS);
    start(81, PHASE_AND_RSSI);
    reader.hear(READ, 1);

    String fields = "8d" + EPC + "810001" + "86c9" + "870003" + "8200000000001e8480";
    String custom = tlv(1023, "0000651a000000380800") + tlv(1023, "0000651a00000039ea52");
    assertThat(receive(client)).isEqualTo(new Message(61, tlv(240, fields + custom)));
  }

  @Test
  void refusesImpinjFieldsUntilExtensionsAreOn() throws IOException {
    assertThat(ask(20, roSpec(81, PHASE_AND_RSSI)).body()).matches("011f....0064.*");
    start(81, "");
    reader.hear(READ, 1);

    assertThat(receive(client).body()).contains(EPC).doesNotContain("651a");
  }

  @Test
  void lowerPowerMissesWeakTags() throws IOException {
    start(41, "");
    reader.hear(READ, 1);

    assertThat(ask(60, "")).isEqualTo(new Message(61, ""));
  }

  @Test
  void switchesItsFourOutputsAndRefusesAFifth() throws IOException {
    assertThat(ask(3, "00" + tlv(219, "000480")).body()).isEqualTo(SUCCESS);
    assertThat(ask(3, "00" + tlv(219, "000400") + tlv(219, "000580")).body())
        .matches("011f....0065.*");
    assertThat(reader.outputOnSinceS(4)).isPresent();
    assertThat(reader.outputOnSinceS(1)).isEmpty();

    ask(3, "00" + tlv(219, "000400"));
    assertThat(reader.outputOnSinceS(4)).isEmpty();
  }

  @Test
  void holdsOneRoSpecThatOutlivesTheConnection() throws IOException {
    start(81, "");
    assertThat(ask(14, "")).isEqualTo(new Message(4, SUCCESS));
    client.close();
    client = dial();
    assertThat(receive(client)).isEqualTo(greeting(0));

    assertThat(ask(20, roSpec(81, "")).body()).isNotEqualTo(SUCCESS);
    assertThat(ask(21, "00000000")).isEqualTo(new Message(31, SUCCESS));
    assertThat(reader.isReading()).isFalse();
    start(81, "");
  }

  @Test
  void turnsASecondClientAwayAndTellsTheFirst() throws IOException {
    try (Socket second = dial()) {
      assertThat(receive(second)).isEqualTo(greeting(2));
      assertThat(second.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(receive(client)).isEqualTo(greeting(4));
  }

  @Test
  void sendsKeepalivesOnlyOnceConfigured() throws IOException {
    reader.tick(10);
    assertThat(ask(3, "00" + tlv(220, "01000003e8"))).isEqualTo(new Message(13, SUCCESS));
    reader.tick(11);

    assertThat(receive(client)).isEqualTo(new Message(62, ""));
  }

  @Test
  void answersBadRequestsAndCarriesOn() throws IOException {
    assertThat(ask(999, "").type()).isEqualTo(100);
    assertThat(ask(20, "00b10000").body()).matches("011f....0064.*");
    assertThat(ask(20, roSpec(82, "")).body()).matches("011f....0065.*");
    assertThat(ask(1, "00").body()).startsWith(SUCCESS).contains("0000651a001e886a");
  }

  private void start(int power, String extensions) throws IOException {
    assertThat(ask(20, roSpec(power, extensions))).isEqualTo(new Message(30, SUCCESS));
    assertThat(ask(24, "00000007")).isEqualTo(new Message(34, SUCCESS));
    assertThat(reader.isReading()).isFalse();
    assertThat(ask(22, "00000007")).isEqualTo(new Message(32, SUCCESS));
    assertThat(reader.isReading()).isTrue();
  }

  private static String roSpec(int power, String extensions) {
    String boundary = tlv(178, tlv(179, "00") + tlv(182, "0000000000"));
    String antenna = tlv(222, "0000" + tlv(224, "00010001%04x".formatted(power)));
    String inventory = tlv(183, "00010000" + tlv(184, "0000000000") + tlv(186, "000101" + antenna));
    String report = tlv(237, "020001" + tlv(238, "1e00") + extensions);
    return tlv(177, "000000070000" + boundary + inventory + report);
  }

  private static Message greeting(int status) {
    return new Message(63, tlv(246, tlv(128, "00000000000f4240") + tlv(256, "000" + status)));
  }

  private static String tlv(int type, String body) {
    return "%04x%04x%s".formatted(type, 4 + body.length() / 2, body);
  }

  private Socket dial() throws IOException {
    Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), reader.port());
    socket.setSoTimeout(20_000);
    return socket;
  }

  private Message ask(int type, String body) throws IOException {
    String hex = "%04x%08x00000001%s".formatted(1 << 10 | type, 10 + body.length() / 2, body);
    client.getOutputStream().write(HexFormat.of().parseHex(hex));
    return receive(client);
  }

  private static Message receive(Socket socket) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    int type = in.readUnsignedShort() & 1023;
    int length = in.readInt();
    in.skipNBytes(4);
    return new Message(type, HexFormat.of().formatHex(in.readNBytes(length - 10)));
  }
}
