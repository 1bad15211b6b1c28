package dev.forktrail.service.wifi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkedStretchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STANDING A 0                               | A-A 10",
        "STANDING A 495                             | A-A open",
        "STANDING A 0, LEAVING A 300                | A-A 60, A-null open",
        "STANDING A 0, STANDING B 4                 | A-A TOO_SHORT, B-B 10",
        "STANDING A 0, LEAVING A 20, STANDING B 40  | A-A 20, B-B 10",
        "LEAVING A 0, ARRIVED B 20                  | A-B 20",
        "LEAVING A 0, ARRIVED B 400                 | A-B TOO_SLOW",
        "LEAVING A 0, ARRIVED B 20, LEAVING B 21, ARRIVED A 41, LEAVING A 50 | A-B 20, B-A 20, A-A 9, A-null open",
      })
  void marksPairIntoStandsAndDrives(String said, String expected) {
    List<SurveyMark> marks = Stream.of(said.split(", ")).map(MarkedStretchTest::mark).toList();

    List<MarkedStretch> stretches =
        MarkedStretch.of(marks, SiteModel.EMPTY, Instant.ofEpochSecond(500));

    assertThat(stretches).map(MarkedStretchTest::inWords).containsExactly(expected.split(", "));
  }

  private static SurveyMark mark(String text) {
    String[] words = text.split(" ", -1);
    var place = new Point(words[1].equals("A") ? 0 : 20, 0);
    return new SurveyMark(
        text,
        "FL1",
        SurveyMark.Kind.valueOf(words[0]),
        words[1],
        place,
        Instant.ofEpochSecond(Long.parseLong(words[2])),
        false);
  }

  private static String inWords(MarkedStretch each) {
    Object state =
        each.open()
            ? "open"
            : each.flaw() != null
                ? each.flaw()
                : Math.round(each.stretch().endS() - each.stretch().startS());
    return each.fromPoint() + "-" + each.toPoint() + " " + state;
  }
}
