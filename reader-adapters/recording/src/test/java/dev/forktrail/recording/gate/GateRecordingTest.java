package dev.forktrail.recording.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.recording.table.Table;
import dev.forktrail.recording.table.TableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateRecordingTest {
  @Test
  void realWalksAreToldRightAndNeverReversed() {
    Path walks = shared("r420-walks");
    Set<String> truth = new HashSet<>();
    Table.read(
        walks.resolve("truth/passes.csv"),
        List.of("gate", "action"),
        row -> truth.add(row.text("gate") + " " + row.text("action")));

    List<String> told =
        GateRecording.read(walks).crossings(GateMethod.FUSED).stream()
            .map(crossing -> crossing.gate() + " " + crossing.action())
            .filter(verdict -> !verdict.endsWith("UNCERTAIN"))
            .toList();

    assertThat(told).doesNotHaveDuplicates().isSubsetOf(truth).hasSizeGreaterThanOrEqualTo(31);
  }

  @Test
  void realParkedTagsCrossNothing() {
    assertThat(GateRecording.read(shared("r420-parked")).crossings(GateMethod.FUSED)).isEmpty();
  }

  @Test
  void aValueInTheWrongUnitIsRefusedByName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("reads.csv"), "time_s,gate,epc,phase_rad\n1,G,AB,270\n");

    assertThatThrownBy(() -> GateRecording.read(folder))
        .isInstanceOf(TableException.class)
        .hasMessageEndingWith(
            "line 2, column phase_rad: '270' is more than one turn; give the phase in radians");
  }

  private static Path shared(String name) {
    Path folder =
        Path.of(System.getProperty("forktrail.shared", "shared"), "recordings/gates", name);
    assumeTrue(Files.isDirectory(folder), "The recording " + name + " is absent");
    return folder;
  }
}
