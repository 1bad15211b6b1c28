package dev.forktrail.recording.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.TableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteFileTest {
  @TempDir Path folder;

  @Test
  void aFolderWithoutTheFileHasNoSite() {
    assertThat(SiteFile.read(folder)).isEmpty();
  }

  @Test
  void readsBackAWrittenModel() throws IOException {
    var gate =
        new Gate("G", new Point(1, 2), 0.5, 3, "in", "out", "R", List.of(Antenna.overhead(1)));
    var reader = new Reader("R", "localhost", 5084, null, true);
    var site =
        SiteModel.builder().name("Süd").gates(List.of(gate)).readers(List.of(reader)).build();
    assertThat(read(new ObjectMapper().writeValueAsString(site))).isEqualTo(site);
  }

  @Test
  void whatIsOptionalMayBeLeftOut() throws IOException {
    assertThat(read("\uFEFF{}")).isEqualTo(SiteModel.EMPTY);
    assertThat(read("{'readers': [{'id': 'R', 'host': 'h', 'port': 1}]}").readers())
        .containsExactly(new Reader("R", "h", 1, null, false));
  }

  @Test
  void namesTheFieldThatIsWrong() {
    assertRefused("{'outline': [{'x': 1}]}", "outline[0].y is missing or has the wrong type");
    assertRefused("{'outline': [null]}", "outline[0] is missing");
    assertRefused("{'accessPoints': [{'bssid': 'a', 'heightM': 1}]}", "accessPoints[0].position");
    assertRefused("{'racks': []}", "racks is not a field");
    assertRefused("{'obstacles': [{'id': 'a', 'kind': 'X'}]}", "kind must be one of [RACK, WALL]");
    assertRefused("{\n'name': }", "line 2: is not valid JSON");
    assertRefused("", "must hold one JSON object");
  }

  private void assertRefused(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  private SiteModel read(String json) throws IOException {
    Files.writeString(folder.resolve(SiteFile.NAME), json.replace('\'', '"'));
    return SiteFile.read(folder).orElseThrow();
  }
}
