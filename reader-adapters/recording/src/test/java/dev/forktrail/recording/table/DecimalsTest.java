package dev.forktrail.recording.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void everyUsualSpellingIsRead() {
    for (String text :
        List.of(
            "-1234.5",
            "-1234,5",
            "-1,234.5",
            "-1.234,5",
            "-1\u00A0234,5",
            "-1'234.5",
            "\u22121234.5",
            "(1234.5)",
            "1234.5-",
            "-1.2345E+03",
            "-１２３４.５",
            "-1234.5 m")) {
      assertThat(first(null, text)).as(text).isEqualTo(-1234.5);
    }
  }

  @Test
  void anotherRowOrTheOptionSettlesTheMark() {
    assertThat(first(null, "1.234", "2.5")).isEqualTo(1.234);
    assertThat(first(null, "1.234", "2,5")).isEqualTo(1234);
    assertThat(first(Decimals.Mark.COMMA, "1,234")).isEqualTo(1.234);
  }

  @Test
  void anOpenMarkIsNotGuessed() {
    assertThatThrownBy(() -> first(null, "1.234", "7")).hasMessageContaining("set decimal");
    assertThatThrownBy(() -> first(null, "1.234", "2.5", "2,5"))
        .hasMessageContaining("set decimal");
    for (String text : List.of("NaN", "1f", "ca. 3", "1.2.3", "-", ".")) {
      assertThatThrownBy(() -> first(null, text)).hasMessage("This is not a number");
    }
  }

  private static double first(Decimals.Mark mark, String... values) {
    Spreadsheet sheet = SpreadsheetTest.column(values);
    return new Decimals(sheet, List.of("value"), mark).of(sheet.rows().get(0).cell("value"));
  }
}
