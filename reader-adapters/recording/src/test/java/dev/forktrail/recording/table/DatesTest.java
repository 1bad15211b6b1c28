package dev.forktrail.recording.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DatesTest {
  @Test
  void everyUsualSpellingIsRead() {
    for (String text :
        List.of(
            "2027-03-31",
            "2027/3/31",
            "20270331",
            "270331",
            "270300",
            "(15)270331",
            "31/03/2027",
            "3/31/27",
            "31.03.27",
            "31-03-2027",
            "31032027",
            "31 Mar 2027",
            "31-MAR-27",
            "31MAR2027",
            "Wednesday, March 31st, 2027",
            "31. März 2027",
            "31 de marzo de 2027",
            "2027年3月31日",
            "46477",
            "46477,5",
            "2027-03-31T23:30:00+02:00",
            "3/31/2027 12:00:00 AM",
            "31.03.2027 00:00")) {
      assertThat(first(null, text)).as(text).isEqualTo("2027-03-31");
    }
  }

  @Test
  void anotherRowOrTheOptionSettlesTheOrder() {
    assertThat(first(null, "01/02/2026", "13/02/2026")).isEqualTo("2026-02-01");
    assertThat(first(null, "01/02/2026", "2026-01-01", "02/13/2026")).isEqualTo("2026-01-02");
    assertThat(first(null, "01.02.26")).isEqualTo("2026-02-01");
    assertThat(first(DateOrder.MDY, "01/02/2026")).isEqualTo("2026-01-02");
    assertThat(first(DateOrder.YMD, "27-03-25")).isEqualTo("2027-03-25");
  }

  @Test
  void anOpenOrderIsNotGuessed() {
    assertThatThrownBy(() -> first(null, "01/02/2026", "2026-05-13"))
        .hasMessageEndingWith("set dateOrder to DMY for 2026-02-01 or MDY for 2026-01-02");
    assertThatThrownBy(() -> first(null, "27-03-25")).hasMessageContaining("YMD for 2027-03-25");
    assertThatThrownBy(() -> first(null, "01/02/2026", "13/02/2026", "02/13/2026"))
        .hasMessageContaining("'13/02/2026' on line 3");
    assertThatThrownBy(() -> first(null, "30/02/2026")).hasMessageContaining("not a date");
  }

  @Property(tries = 300, seed = "1")
  void aDateIsReadRightOrRefusedAsAmbiguous(@ForAll @IntRange(max = 20_000) int days) {
    LocalDate date = LocalDate.of(2020, 1, 1).plusDays(days);
    for (String pattern :
        List.of("d/M/yy", "M/d/yyyy", "dd.MM.yy", "yy-MM-dd", "yyMMdd", "d MMM yy")) {
      String text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(date);
      try {
        assertThat(first(null, text)).as(text).isEqualTo(date);
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageContainingAll("ambiguous", date.toString());
      }
    }
  }

  private static LocalDate first(DateOrder order, String... values) {
    Spreadsheet sheet = SpreadsheetTest.column(values);
    var dates = new Dates(sheet, "value", order);
    return sheet.rows().stream().map(row -> dates.of(row.cell("value"))).toList().get(0);
  }
}
