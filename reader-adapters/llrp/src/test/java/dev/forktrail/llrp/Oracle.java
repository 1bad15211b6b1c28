package dev.forktrail.llrp;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.llrp.ltk.exceptions.InvalidLLRPMessageException;
import org.llrp.ltk.generated.messages.RO_ACCESS_REPORT;
import org.llrp.ltk.generated.parameters.Custom;
import org.llrp.ltk.generated.parameters.EPCData;
import org.llrp.ltk.generated.parameters.EPC_96;
import org.llrp.ltk.generated.parameters.TagReportData;

/** What ltkjava finds in a tag report. */
final class Oracle {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Oracle() {}

  static List<TagReport> reads(byte[] report) throws InvalidLLRPMessageException {
    Toolkit.silence();
    return new RO_ACCESS_REPORT(report).getTagReportDataList().stream().map(Oracle::read).toList();
  }

  private static TagReport read(TagReportData tag) {
    double peak = tag.getPeakRSSI() == null ? Double.NaN : tag.getPeakRSSI().getPeakRSSI().toByte();
    double fine = impinjWord(tag, 57) / 100;
    var count = tag.getTagSeenCount();
    return new TagReport(
        time(tag),
        tag.getAntennaID() == null ? 0 : tag.getAntennaID().getAntennaID().toInteger(),
        epc(tag),
        Double.isNaN(fine) ? peak : fine,
        impinjWord(tag, 56) * (Math.PI / 2048),
        tag.getChannelIndex() == null ? 0 : tag.getChannelIndex().getChannelIndex().toInteger(),
        count == null ? 1 : Math.max(1, count.getTagCount().toInteger()));
  }

  private static String epc(TagReportData tag) {
    if (tag.getEPCParameter() instanceof EPC_96 epc) {
      return HEX.formatHex(epc.getEPC().encodeBinary().toByteArray());
    }
    byte[] countAndBits = ((EPCData) tag.getEPCParameter()).getEPC().encodeBinary().toByteArray();
    return HEX.formatHex(countAndBits, 2, countAndBits.length);
  }

  private static Timestamp time(TagReportData tag) {
    if (tag.getFirstSeenTimestampUTC() != null) {
      return new Timestamp(tag.getFirstSeenTimestampUTC().getMicroseconds().toLong(), false);
    }
    if (tag.getFirstSeenTimestampUptime() != null) {
      return new Timestamp(tag.getFirstSeenTimestampUptime().getMicroseconds().toLong(), true);
    }
    if (tag.getLastSeenTimestampUTC() != null) {
      return new Timestamp(tag.getLastSeenTimestampUTC().getMicroseconds().toLong(), false);
    }
    var last = tag.getLastSeenTimestampUptime();
    return last == null ? null : new Timestamp(last.getMicroseconds().toLong(), true);
  }

  /** ltkjava files most custom parameters under the results of access operations. */
  private static double impinjWord(TagReportData tag, int subtype) {
    return Stream.<Object>concat(
            tag.getCustomList().stream(), tag.getAccessCommandOpSpecResultList().stream())
        .filter(Custom.class::isInstance)
        .map(Custom.class::cast)
        .filter(custom -> custom.getVendorIdentifier().intValue() == 25882)
        .filter(custom -> custom.getParameterSubtype().intValue() == subtype)
        .mapToDouble(c -> ByteBuffer.wrap(c.getData().encodeBinary().toByteArray()).getShort())
        .findFirst()
        .orElse(Double.NaN);
  }
}
