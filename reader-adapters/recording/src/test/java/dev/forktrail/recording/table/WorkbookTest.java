package dev.forktrail.recording.table;

import static dev.forktrail.recording.table.SpreadsheetTest.COLUMNS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  @Test
  void cellsOfTheFirstSheetWithTheColumnsReadAsTheyAreShown() throws IOException {
    byte[] file =
        book(
            false,
            "s='1'><v>46471.5</v>",
            ">",
            "s='2'><v>42</v>",
            "><v>0.30000000000000004</v>",
            "><v>8.71913900574E12</v>",
            "s='3'><v>46471</v>");
    Spreadsheet sheet = Spreadsheet.read(file, COLUMNS, null);

    assertThat(sheet.source().sheet()).isEqualTo("Stock");
    assertThat(sheet.rows())
        .extracting(Spreadsheet.Line::number)
        .containsExactly(4L, 6L, 7L, 8L, 9L);
    assertThat(sheet.rows())
        .extracting(row -> row.cell("value").code())
        .containsExactly("2027-03-25", "0042", "0.3", "8719139005740", "2027-03-25");
  }

  @Test
  void aDateCellMayCountFrom1904() throws IOException {
    assertThat(value(book(true, "s='1'><v>45009</v>")).text()).isEqualTo("2027-03-25");
  }

  @Test
  void aFormulaGivesItsSavedResultOrSaysThatItHasNone() throws IOException {
    assertThat(value(book(false, "><f>6*7</f><v>42</v>")).code()).isEqualTo("42");
    assertThat(value(book(false, "t='str'><f>UPPER(C1)</f><v>L-7</v>")).code()).isEqualTo("L-7");
    assertThatThrownBy(value(book(false, "><f>6*7</f>"))::code)
        .hasMessageContaining("without its result");
    assertThatThrownBy(value(book(false, "t='e'><f>NA()</f><v>#N/A</v>"))::code)
        .hasMessageContaining("error mark");
  }

  @Test
  void aNumberBeyondFifteenDigitsIsNoCode() throws IOException {
    assertThatThrownBy(value(book(false, "><v>1.06141412345679E+17</v>"))::code)
        .hasMessageContaining("Excel");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] mebibyte = new byte[1 << 20];
      for (int i = 0; i <= Spreadsheet.MAX_UNPACKED_BYTES >> 20; i++) {
        zip.write(mebibyte);
      }
    }

    assertThatThrownBy(() -> value(bytes.toByteArray())).hasMessageContaining("more than 128 MiB");
  }

  private static Cell value(byte[] file) {
    return Spreadsheet.read(file, COLUMNS, null).rows().get(0).cell("value");
  }

  /**
   * Notes, then a sheet with a title, a header on row 3, and the given ends of cells in column B.
   */
  private static byte[] book(boolean date1904, String... cells) throws IOException {
    var rows = new StringBuilder("<row r='1'>" + text("A1", "Stock list") + "</row>");
    rows.append("<row r='3'>" + text("A3", "Slot no.") + text("B3", "Value") + "</row>");
    for (int i = 0; i < cells.length; i++) {
      rows.append("<row r='%s'><c r='B%1$s' %s</c></row>".formatted(i + 4, cells[i]));
    }
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            """
            <Types><Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/>
            <Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>"""
                .formatted("application/vnd.openxmlformats-officedocument.spreadsheetml"),
            "xl/workbook.xml",
            """
            <workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>
            <workbookPr date1904='%s'/>
            <sheets><sheet name='Notes' r:id='a'/><sheet name='Stock' r:id='b'/></sheets></workbook>"""
                .formatted(date1904 ? 1 : 0),
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/>
            </Relationships>""",
            "xl/styles.xml",
            """
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/>
            <numFmt numFmtId='165' formatCode='d mmm yy'/></numFmts><cellXfs><xf numFmtId='0'/>
            <xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>""",
            "xl/a.xml",
            sheet("<row r='1'>" + text("A1", "ID") + "</row>"),
            "xl/b.xml",
            sheet(rows.toString()));
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private static String text(String address, String text) {
    return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
  }
}
