package dev.forktrail.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class SpreadsheetTest {
  static final List<Column> COLUMNS =
      List.of(Column.of("id", "slot no"), Column.of("value", "best before"));

  @Test
  void filesAsPeopleSaveThemReadLikeACleanOne() {
    for (String text :
        List.of(
            "id,value\nSüd,0042\n",
            "sep=;\r\nSlot no.;all\r\n\"Stock\r\n\r\nNote;BEST BEFORE;Slot No.;\r\nx;'0042; Süd ;\r\n;;;\r\n",
            "id\t\"Best\nbefore\"\r\t(text)\rSüd\t=\"0042\"\rTotal\t1",
            "```csv\nid|value\nID|Value\n   \nSüd|0042\n```\n")) {
      for (String charset :
          List.of("UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
        assertThat(pairs(Spreadsheet.read(text.getBytes(Charset.forName(charset)), COLUMNS, null)))
            .as("%s in %s", text, charset)
            .containsExactly("Süd=0042");
      }
    }
  }

  @Test
  void theSourceTellsHowTheFileWasUnderstood() {
    Spreadsheet sheet = csv("Stock\n\nSlot no;Colour\n\na;red\nb;red;1\n");

    assertThat(sheet.source())
        .isEqualTo(
            new Spreadsheet.Source(
                "csv",
                null,
                "UTF-8",
                ";",
                3,
                Map.of("id", "Slot no"),
                List.of("Colour"),
                List.of()));
    assertThat(sheet.rows()).extracting(Spreadsheet.Line::number).containsExactly(5L);
    assertThat(sheet.faults()).extracting(Spreadsheet.Fault::line).containsExactly(6L);
  }

  @Test
  void anotherCodePageIsRefusedUntilItIsNamed() {
    Map.of(
            "windows-1251",
            "Молоко",
            "GBK",
            "牛奶",
            "windows-31j",
            "牛乳",
            "x-windows-949",
            "우유",
            "windows-1250",
            "Masło",
            "IBM850",
            "Käse",
            "x-MacRoman",
            "Müsli")
        .forEach(
            (name, word) -> {
              Charset charset = Charset.forName(name);
              byte[] file = ("id,value\na," + word).getBytes(charset);
              assertThat(Spreadsheet.read(file, COLUMNS, null).faults())
                  .as(name)
                  .singleElement()
                  .satisfies(fault -> assertThat(fault.cause()).contains("set encoding"));
              assertThat(pairs(Spreadsheet.read(file, COLUMNS, charset)))
                  .containsExactly("a=" + word);
            });
  }

  @Test
  void westernTextNeedsNoOption() {
    for (String word :
        List.of("Größe", "Pão à moda", "Maçã", "2 m³", "£5", "l’été", "Bœuf", "Café")) {
      byte[] file = ("id,value\na," + word).getBytes(Charset.forName("windows-1252"));
      assertThat(pairs(Spreadsheet.read(file, COLUMNS, null))).containsExactly("a=" + word);
    }
  }

  @Test
  void anApostropheThatBelongsToTheTextStays() {
    assertThat(pairs(csv("id,value\n't Hoekje,'Best' pears\n'A-1,'=1")))
        .containsExactly("'t Hoekje='Best' pears", "A-1==1");
  }

  @Test
  void aFileThatCannotBeUsedNamesTheCause() {
    Map.of(
            "",
            "is empty",
            "value\n1",
            "line 1 has no column id",
            "id,ID\n1,2",
            "column id twice",
            "id\na\n\"b\n",
            "line 3: a quote is never closed",
            "PK\3\4 cut off",
            "is damaged",
            "id\n" + "a\n".repeat(Spreadsheet.MAX_ROWS + 1),
            "more than 100000 rows")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> csv(text))
                    .isInstanceOf(TableException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void aCodeThatASpreadsheetDamagedIsRefused() {
    assertThatThrownBy(Cell.of("8,71914E+12")::code).hasMessageContaining("Excel");
    assertThatThrownBy(Cell.of("#N/A")::code).hasMessageContaining("error mark");
  }

  @Property(tries = 500, seed = "1")
  void aWrittenCodeIsReadBack(
      @ForAll @Chars({'a', '0', 'E', '"', ',', ';', '\n', '=', '\'', '-', ' '}) String start) {
    String code = (start + "1").strip();
    var out = new StringBuilder();
    new TableWriter(out, "id", "value").row("a", TableWriter.code(code));

    assertThat(pairs(csv(out.toString()))).containsExactly("a=" + code);
  }

  static Spreadsheet csv(String text) {
    return Spreadsheet.read(text.getBytes(UTF_8), COLUMNS, null);
  }

  static Spreadsheet column(String... values) {
    return csv(
        "id;value\n"
            + Stream.of(values).map(value -> "a;" + value + "\n").collect(Collectors.joining()));
  }

  static List<String> pairs(Spreadsheet sheet) {
    return sheet.rows().stream()
        .map(row -> row.cell("id").text() + "=" + row.cell("value").text())
        .toList();
  }
}
