package dev.forktrail.recording.table;

import static dev.forktrail.recording.table.SpreadsheetTest.COLUMNS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  @Test
  void cellsOfTheFirstSheetWithTheColumnsReadAsTheyAreShown() throws IOException {
    byte[] file =
        book(
            sheet -> {
              sheet.value(3, 1, LocalDate.of(2027, 3, 25));
              sheet.style(3, 1).format("dd/mm/yyyy").set();
              sheet.value(5, 1, 42);
              sheet.style(5, 1).format("0000").set();
              sheet.value(6, 1, 0.1 + 0.2);
              sheet.value(7, 1, 8719139005740L);
            });
    Spreadsheet sheet = Spreadsheet.read(file, COLUMNS, null);

    assertThat(sheet.source().sheet()).isEqualTo("Stock");
    assertThat(sheet.rows()).extracting(Spreadsheet.Line::number).containsExactly(4L, 6L, 7L, 8L);
    assertThat(sheet.rows()).extracting(row -> row.cell("value").code()).containsExactly("2027-03-25", "0042", "0.3", "8719139005740");
  }

  @Test
  void aFormulaGivesItsSavedResultOrSaysThatItHasNone() throws IOException {
    byte[] file = book(sheet -> sheet.formula(3, 1, "6*7"));

    assertThatThrownBy(value(file)::code).hasMessageContaining("without its result");
    assertThat(value(edited(file, "</f>", "</f><v>42</v>")).code()).isEqualTo("42");
  }

  @Test
  void aNumberBeyondFifteenDigitsIsNoCode() throws IOException {
    assertThatThrownBy(value(book(sheet -> sheet.value(3, 1, 1.06141412345679e17)))::code).hasMessageContaining("Excel");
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

  private static byte[] book(Consumer<Worksheet> rows) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "Test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "ID");
      Worksheet sheet = book.newWorksheet("Stock");
      sheet.value(0, 0, "Stock list");
      sheet.value(2, 0, "Slot no.");
      sheet.value(2, 1, "Value");
      rows.accept(sheet);
    }
    return bytes.toByteArray();
  }

  private static byte[] edited(byte[] file, String old, String replacement) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(file));
        var out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(new String(in.readAllBytes(), UTF_8).replace(old, replacement).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
