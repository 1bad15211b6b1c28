package dev.forktrail.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void filesAsPeopleSaveThemReadLikeACleanOne() {
    for (String text :
        List.of(
            "name,x\nSüd,1234.5\nb,\n",
            "sep=;\r\nStock \"list\r\n\r\nX; Name ;\r\n1.234,5;Süd;\r\n;;\r\n;b;\r\n",
            "name\tx\rSüd\t1234,5\rname\tx\rb",
            "\"name\",\"x\"\n\"Süd\",\"1,234.5\"\nb,NaN\n")) {
      for (String charset :
          List.of(
              "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")) {
        assertThat(rows(text.getBytes(Charset.forName(charset))))
            .as("%s in %s", text, charset)
            .containsExactly("Süd=1234.5", "b=NaN");
      }
    }
  }

  @Test
  void aFaultNamesItsPlaceAndCause() {
    refused("Title\nname,x\n\na,1f\n", "t.csv, line 4, column x: '1f' is not a number");
    refused("name,x\n,1\n", "t.csv, line 2, column name: the empty cell needs a value");
    refused("name,y\na,1\n", "t.csv, line 1: the header has no column x");
    refused("name,x,x\na,1,2\n", "t.csv, line 1: the header has the column x twice");
    refused("name,x\na,1,5\n", "t.csv, line 2: the row has 3 cells but the header has 2");
    refused("name,x\na,1\n\"b,2\n", "t.csv, line 3: a quote is never closed");
    refused("name,x\n\"" + "a".repeat(2_000_000), "t.csv, line 2: the row is longer than");
    refused("", "t.csv: is empty");
    refused("PK\3\4", "t.csv: is a workbook");
  }

  @Test
  void aFormulaIsWrittenAsTextAndANegativeNumberAsANumber() {
    StringBuilder out = new StringBuilder();
    new TableWriter(out, "name", "x").row("=1+1", -0.00001);

    assertThat(out).hasToString("name,x\n'=1+1,-0.00001\n");
  }

  @Property(tries = 300, seed = "1")
  void whatIsWrittenIsReadBack(
      @ForAll @Chars({'a', '"', ',', ';', '\n', '=', '\'', ' '}) String start, @ForAll double x) {
    String name = (start + "z").strip();
    StringBuilder out = new StringBuilder();
    new TableWriter(out, "name", "x").row(name, x);

    assertThat(rows(out.toString().getBytes(UTF_8))).containsExactly(name + "=" + x);
  }

  private static void refused(String text, String message) {
    assertThatThrownBy(() -> rows(text.getBytes(UTF_8)))
        .isInstanceOf(TableException.class)
        .hasMessageStartingWith(message);
  }

  private static List<String> rows(byte[] bytes) {
    List<String> rows = new ArrayList<>();
    Table.read(
        "t.csv",
        new ByteArrayInputStream(bytes),
        List.of("name", "x"),
        row -> rows.add(row.text("name") + "=" + row.optionalNumber("x")));
    return rows;
  }
}
