package dev.forktrail.benchmarks.gate;

import static dev.forktrail.recording.table.TableWriter.rounded;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.recording.site.SiteFile;
import dev.forktrail.recording.table.TableWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the reads, as the engine got them, into a recording for {@code classify}. */
final class ReadsLog implements AutoCloseable {
  private static final String COLUMNS =
      "time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel";

  private final Writer out;
  private final TableWriter table;

  ReadsLog(Path folder, LlrpSite site) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(SiteFile.NAME), site.readers.siteJson() + "\n");
    try (Writer file = Files.newBufferedWriter(folder.resolve("forklift-tags.csv"))) {
      TableWriter tags = new TableWriter(file, "epc", "forklift");
      site.model.forklifts().forEach(f -> f.tags().forEach(epc -> tags.row(epc, f.id())));
    }
    out = Files.newBufferedWriter(folder.resolve("reads.csv"));
    table = new TableWriter(out, COLUMNS.split(",", -1));
  }

  void add(String gate, TagRead read) {
    table.row(
        rounded(read.timeS(), 6),
        gate,
        read.antenna(),
        read.epc(),
        read.rssiDbm(),
        rounded(read.phaseRad(), 5),
        read.frequencyMhz(),
        read.channel());
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
