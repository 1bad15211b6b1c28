package dev.forktrail.recording.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a small workbook that would fill the memory, before the library opens it. */
final class WorkbookSize {
  /** The parts that the library keeps whole; sheets are streamed. */
  private static final Pattern KEPT =
      Pattern.compile("(?i).*(sharedStrings|styles|workbook)\\d*\\.xml");

  private static final Pattern SHEET = Pattern.compile("(?i).*sheet[^/]*\\.xml");
  private static final int MOST_KEPT_BYTES = 24 << 20;
  private static final int MOST_ROW_CHARS = 1 << 20;
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_COLUMN_LETTERS = 3;

  private long unpackedBytes;
  private long keptBytes;

  private WorkbookSize() {}

  static void check(ZipFile zip) throws IOException, XMLStreamException {
    var size = new WorkbookSize();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    for (ZipArchiveEntry entry : entries) {
      requireAtMost(
          Spreadsheet.MAX_UNPACKED_BYTES,
          size.unpackedBytes + entry.getSize(),
          "The workbook unpacks");
      try (InputStream in = zip.getInputStream(entry)) {
        size.count(entry.getName(), in);
      }
    }
    for (ZipArchiveEntry entry : entries) {
      if (SHEET.matcher(entry.getName()).matches()) {
        try (InputStream in = zip.getInputStream(entry)) {
          checkRows(in);
        }
      }
    }
  }

  /** Counts what really comes out, because an archive may understate its sizes. */
  private void count(String name, InputStream in) throws IOException {
    boolean kept = KEPT.matcher(name).matches();
    boolean parsed = kept || SHEET.matcher(name).matches();
    byte[] buffer = new byte[1 << 16];
    long sinceTag = 0;
    long longestText = 0;
    for (int count; (count = in.read(buffer)) >= 0; ) {
      unpackedBytes += count;
      keptBytes += kept ? count : 0;
      requireAtMost(Spreadsheet.MAX_UNPACKED_BYTES, unpackedBytes, "The workbook unpacks");
      requireAtMost(MOST_KEPT_BYTES, keptBytes, "The workbook's texts and styles unpack");
      for (int i = 0; parsed && i < count; i++) {
        sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
        longestText = Math.max(longestText, sinceTag);
      }
    }
    requireUsual(longestText <= MOST_ROW_CHARS);
  }

  /** The library holds a row whole, with a place for every column up to its last. */
  private static void checkRows(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    long chars = 0;
    int cells = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
        chars += xml.getTextLength();
        requireUsual(cells == 0 || chars <= MOST_ROW_CHARS);
      } else if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String place = xml.getAttributeValue(null, "r");
        requireUsual(++cells <= MOST_COLUMNS);
        requireUsual(
            place == null
                || place.chars().filter(Character::isLetter).count() <= MOST_COLUMN_LETTERS);
      } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
        chars = 0;
        cells = 0;
      }
    }
  }

  private static void requireUsual(boolean holds) {
    if (!holds) {
      throw new TableException(
          "The workbook has a row of more than a million characters or 16,384 columns; remove it");
    }
  }

  private static void requireAtMost(int mostBytes, long bytes, String what) {
    if (bytes > mostBytes) {
      throw new TableException(
          "%s to more than %s MiB; save the one sheet by itself, or split it"
              .formatted(what, mostBytes >> 20));
    }
  }
}
