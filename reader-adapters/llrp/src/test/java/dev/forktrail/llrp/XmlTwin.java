package dev.forktrail.llrp;

import java.io.InputStream;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The tag reads in the LLRP Toolkit's XML form of messages. */
final class XmlTwin {
  private XmlTwin() {}

  static List<TagReport> reads(InputStream xml) throws Exception {
    NodeList tags =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml)
            .getElementsByTagName("TagReportData");
    List<TagReport> reads = new ArrayList<>();
    for (int i = 0, count = tags.getLength(); i < count; i++) {
      Element tag = (Element) tags.item(i);
      String epc = text(tag, "EPC_96").or(() -> text(tag, "EPCData")).orElseThrow();
      if (tag.getParentNode().getNodeName().equals("RO_ACCESS_REPORT") && !epc.isEmpty()) {
        reads.add(
            new TagReport(
                time(tag),
                number(tag, "AntennaID"),
                epc.toUpperCase(Locale.ROOT),
                text(tag, "PeakRSSI").map(Double::valueOf).orElse(Double.NaN),
                Double.NaN,
                number(tag, "ChannelIndex"),
                Math.max(1, number(tag, "TagSeenCount"))));
      }
    }
    return reads;
  }

  private static Timestamp time(Element tag) {
    return Stream.of("FirstSeen", "LastSeen")
        .flatMap(
            which ->
                text(tag, which + "TimestampUTC")
                    .map(utc -> new Timestamp(micros(OffsetDateTime.parse(utc).toInstant()), false))
                    .or(
                        () ->
                            text(tag, which + "TimestampUptime")
                                .map(up -> new Timestamp(Long.parseUnsignedLong(up), true)))
                    .stream())
        .findFirst()
        .orElse(null);
  }

  private static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }

  private static int number(Element tag, String name) {
    return text(tag, name).map(Integer::valueOf).orElse(0);
  }

  private static Optional<String> text(Element tag, String name) {
    for (Node child = tag.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeName().equals(name)) {
        return Optional.of(child.getTextContent().strip());
      }
    }
    return Optional.empty();
  }
}
