package dev.forktrail.recording.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import dev.forktrail.recording.site.SiteHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyFileTest {
  private static final String HEADER = "scan,x_m,y_m,bssid,range_m,rssi_dbm\n";

  @TempDir Path folder;

  @Test
  void gathersRowsInAnyOrderIntoScansAndNeedsNoAccessPoints() throws IOException {
    var expected =
        List.of(
            new SurveyScan(
                new Point(0, 1),
                List.of(new SurveyReading("a", 4.5, null), new SurveyReading("b", null, -70.0))),
            new SurveyScan(new Point(2, 1), List.of(new SurveyReading("a", null, -60.0))));
    assertThat(read(HEADER + "1,0,1,B,,-70\n1,2,1,a,,-60\n1,0,1,a,4.5,\n1,0,1,c,,"))
        .isEqualTo(expected);
    assertThat(
            read(
                "bssid;scan;x_m;y_m;rssi_dbm;range_m\r\na;1;2;1;-60;\r\na;1;0;1;;4,5\r\nb;1;0;1;-70;"))
        .isEqualTo(expected);
  }

  @Test
  void namesABadRowAndRefusesTooMany() {
    assertThatThrownBy(() -> read(HEADER + "1,1e9,1,a,,-60"))
        .hasMessageContaining("survey.csv, line 2, column x_m");
    assertThatThrownBy(() -> read(HEADER + "1,0,1,a,,-60\n".repeat(SurveyScan.MOST_READINGS + 1)))
        .hasMessageContaining("past the limit of 250000 readings");
  }

  @Test
  void theSiteCheckNamesBadReadingsAndTooMany() {
    var scan =
        new SurveyScan(new Point(0, 0), Collections.nCopies(3, new SurveyReading("a", null, 9.0)));
    assertThat(faultsOf(List.of(scan)))
        .contains("/survey/0/readings/2/bssid", "/survey/0/readings/2/rssiDbm");
    assertThat(faultsOf(Collections.nCopies(90_000, scan))).containsExactly("/survey");
  }

  private static List<String> faultsOf(List<SurveyScan> survey) {
    SiteModel site = SiteModel.builder().survey(survey).build();
    return SiteCheck.faultsOf(site).stream().map(SiteFault::pointer).toList();
  }

  private List<SurveyScan> read(String text) throws IOException {
    Files.writeString(folder.resolve("survey.csv"), text);
    return RecordedSite.read(
            folder, SiteHistory.of(SiteModel.EMPTY), SiteHistory.of(SiteModel.EMPTY), List.of())
        .first()
        .survey();
  }
}
