package dev.forktrail.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  @TempDir static Path recording;

  @BeforeAll
  static void record() {
    Recording.write(Scenario.DEFAULT, 30, recording);
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(recording.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static double number(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }

  @Test
  void theSeedAloneDecidesEveryByte(@TempDir Path again, @TempDir Path other) throws IOException {
    Recording.write(Scenario.DEFAULT, 30, again);
    Recording.write(new Scenario(2, 12, 6, Band.ETSI), 1, other);

    try (Stream<Path> files = Files.walk(recording)) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(11)
          .allSatisfy(
              file ->
                  assertThat(Files.mismatch(file, again.resolve(recording.relativize(file))))
                      .isEqualTo(-1));
    }
    assertThat(Files.mismatch(recording.resolve("ranges.csv"), other.resolve("ranges.csv")))
        .isBetween(0L, 200L);
  }

  @Test
  void phaseFallsAsAForkliftDrivesAwayInside() throws IOException {
    Map<String, String> owners = new HashMap<>();
    rows("forklift-tags.csv").forEach(row -> owners.put(row[0], row[1]));
    List<String[]> reads = rows("reads.csv");
    int checked = 0;
    for (String[] pass : rows("truth/passes.csv")) {
      if (pass[3].startsWith("FL") && number(pass, 5) < 2 && !pass[4].equals("NONE")) {
        Map<String, String[]> last = new HashMap<>();
        double rise = 0;
        for (String[] read : reads) {
          if (read[1].equals(pass[2])
              && read[2].equals("1")
              && pass[3].equals(owners.get(read[3]))) {
            String[] before = last.put(read[3], read);
            if (before != null && number(read, 0) - number(before, 0) < 0.04) {
              rise += Math.sin(number(read, 5) - number(before, 5));
            }
          }
        }
        assertThat(rise < 0 ? "IN" : "OUT").isEqualTo(pass[4]);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(1);
  }

  @Test
  void rangeErrorsAreMetresWideAndSkewedLong() throws IOException {
    Map<String, String[]> places = new HashMap<>();
    rows("access-points.csv").forEach(row -> places.put(row[0], row));
    rows("truth/track.csv")
        .forEach(row -> places.put(row[1] + "@" + Math.round(number(row, 0) * 50), row));
    List<Double> errors = new ArrayList<>();
    for (String[] range : rows("ranges.csv")) {
      String[] at = places.get(range[1] + "@" + Math.round(number(range, 0) * 50));
      if (at != null && !range[3].isEmpty()) {
        String[] ap = places.get(range[2]);
        double flatM = Math.hypot(number(at, 2) - number(ap, 1), number(at, 3) - number(ap, 2));
        errors.add(number(range, 3) - Math.hypot(flatM, number(ap, 3) - 2));
      }
    }
    errors.sort(null);

    assertThat(errors.get(errors.size() / 10)).isBetween(-2.5, -0.5);
    assertThat(errors.get(errors.size() * 9 / 10)).isBetween(3.0, 8.0);
  }

  /** Of one pallet's tag, by one forklift's reader, between two times. */
  private static List<Double> forkLevels(String forklift, String sscc, double fromS, double toS)
      throws IOException {
    String epc =
        rows("truth/pallets.csv").stream()
            .filter(row -> row[0].equals(sscc))
            .findFirst()
            .orElseThrow()[1];
    return rows("reads.csv").stream()
        .filter(read -> read[1].equals("R-" + forklift) && read[3].equals(epc))
        .filter(read -> number(read, 0) >= fromS && number(read, 0) < toS)
        .map(read -> number(read, 4))
        .toList();
  }

  @Test
  void aLoadIsReadSteadilyAndEndsInTheSlotOfItsUnloading() throws IOException {
    // The first row of an unloading is its lowest pallet.
    String[] lift = rows("truth/lifts.csv").get(0);
    assertThat(lift[2]).isEqualTo("UNLOADED");
    List<Double> levels = forkLevels(lift[1], lift[3], 0, 10);
    assertThat(levels).hasSizeBetween(100, 200).allMatch(dbm -> dbm > -62 && dbm < -35);
    assertThat(rows("truth/pallets.csv"))
        .filteredOn(row -> row[0].equals(lift[3]))
        .singleElement()
        .satisfies(
            row ->
                assertThat(List.of(row[7], row[5], row[6]))
                    .containsExactly(lift[4], lift[5], lift[6]));
  }

  @Test
  void aForkliftAlsoHearsPalletsThatItNeverLifts() throws IOException {
    Set<String> still = new HashSet<>();
    Set<String> lifted =
        rows("truth/lifts.csv").stream().map(row -> row[3]).collect(Collectors.toSet());
    rows("truth/pallets.csv").stream()
        .filter(row -> !row[7].isEmpty() && !lifted.contains(row[0]))
        .forEach(row -> still.add(row[1]));
    assertThat(rows("reads.csv"))
        .filteredOn(read -> read[1].startsWith("R-") && still.contains(read[3]))
        .hasSizeGreaterThan(20);
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() {
    Path file = recording.resolve("site.json");

    assertThatThrownBy(() -> Recording.write(Scenario.DEFAULT, 1, file))
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("Cannot write " + file);
  }
}
