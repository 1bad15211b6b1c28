package dev.forktrail.llrp;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Turns captured LLRP messages, back to back as on the wire, into a recording's reads.csv. */
public final class Capture {
  private static final String HEADER =
      "time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel\n";

  private static final List<String> PCAP_MAGICS =
      List.of("0a0d0d0a", "a1b2c3d4", "d4c3b2a1", "a1b23c4d", "4d3cb2a1");

  private final String gateCell;
  private final Appendable out;
  private ChannelTable channels = ChannelTable.UNKNOWN;
  private boolean started;

  private Capture(String gate, Appendable out) {
    gateCell = gate.matches("[^,\"\r\n]*") ? gate : '"' + gate.replace("\"", "\"\"") + '"';
    this.out = out;
  }

  /**
   * Times are the reader's own. Frequencies come from the latest capabilities in the capture.
   *
   * @param gate fills the column of that name, of which LLRP knows nothing
   * @throws IOException saying what is wrong and where, after all whole reads before it
   */
  public static void writeReadsCsv(InputStream in, String gate, Appendable out) throws IOException {
    Toolkit.silence();
    InputStream messages = refusePacketCapture(in);
    Capture capture = new Capture(gate, out);
    FrameDecoder frames = new FrameDecoder();
    long position = 0;
    while (frames.fill(messages)) {
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        try {
          capture.take(frame);
        } catch (LlrpException e) {
          throw new LlrpException("in the message at byte " + position + ", " + e.getMessage(), e);
        }
        position = frames.position();
      }
    }
    if (frames.pendingBytes() > 0) {
      String cut = "the capture ends inside the message at byte " + position;
      Frame remnant = frames.remnant();
      try {
        if (remnant != null && remnant.type() == Frame.RO_ACCESS_REPORT) {
          capture.take(remnant);
        }
      } catch (LlrpException e) {
        throw new LlrpException(cut, e);
      }
      throw new LlrpException(cut);
    }
    if (position == 0) {
      throw new LlrpException("the capture is empty");
    }
  }

  /** The likeliest mistake, since Wireshark and tcpdump save no other kind of file. */
  private static InputStream refusePacketCapture(InputStream in) throws IOException {
    var peeked = new PushbackInputStream(in, 4);
    byte[] start = peeked.readNBytes(4);
    if (PCAP_MAGICS.contains(HexFormat.of().formatHex(start))) {
      throw new LlrpException(
          "this is a packet capture; extract the reader's TCP stream as in docs/readers.md");
    }
    peeked.unread(start);
    return peeked;
  }

  private void take(Frame frame) throws IOException {
    if (!started) {
      out.append(HEADER);
      started = true;
    }
    if (frame.type() == Frame.CAPABILITIES_RESPONSE) {
      // A client may ask for capabilities in parts, of which only one has the channels.
      ChannelTable table = Capabilities.decode(frame).channels();
      channels = table.frequenciesMhz().isEmpty() ? channels : table;
    } else if (frame.type() == Frame.RO_ACCESS_REPORT) {
      List<TagReport> reads = new ArrayList<>();
      try {
        TagReportDecoder.decode(frame, reads::add);
      } finally {
        for (TagReport read : reads) {
          out.append(row(read)).append('\n');
        }
      }
    }
  }

  private String row(TagReport read) {
    return String.join(
        ",",
        read.time() == null ? "" : seconds(read.time()),
        gateCell,
        index(read.antenna()),
        read.epc(),
        number(read.rssiDbm()),
        number(read.phaseRad()),
        number(channels.frequencyMhz(read.channel())),
        index(read.channel()));
  }

  private static String seconds(Timestamp time) {
    return new BigDecimal(new BigInteger(Long.toUnsignedString(time.micros())), 6).toPlainString();
  }

  private static String index(int fromOne) {
    return fromOne == 0 ? "" : Integer.toString(fromOne);
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : BigDecimal.valueOf(value)
            .setScale(6, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString();
  }
}
