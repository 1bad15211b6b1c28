package dev.forktrail.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.database.Migrations;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ReleasedMigrationsTest {
  private static final int SCRIPT = 4;
  private static final int CHECKSUM = 5;

  @Test
  void everyMigrationOfTheStoredSetIsUnchanged() throws IOException {
    try (var backup = new ZipFile(StoredSet.BACKUP.toFile())) {
      var history =
          backup.getInputStream(backup.getEntry("tables/" + Migrations.HISTORY_TABLE + ".txt"));

      assertThat(new String(history.readAllBytes(), UTF_8).lines().map(row -> row.split("\t")))
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(checksum(Migrations.script(row[SCRIPT], "the stored set")))
                      .as("%s is released; add a migration instead of changing it", row[SCRIPT])
                      .isEqualTo(Integer.parseInt(row[CHECKSUM])));
    }
  }

  /** As Flyway reckons it. */
  private static int checksum(String script) {
    var sum = new CRC32();
    script.lines().forEach(line -> sum.update(line.getBytes(UTF_8)));
    return (int) sum.getValue();
  }
}
