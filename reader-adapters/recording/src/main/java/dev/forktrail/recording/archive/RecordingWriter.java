package dev.forktrail.recording.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteFile;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.TableWriter;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams a recording as a zip file. A zip holds one file after another, so the reads go straight
 * out while the other tables wait in temporary files.
 */
public final class RecordingWriter implements Closeable {
  private record Spool(Path file, Writer text) {}

  private final ZipOutputStream zip;
  private final Writer text;
  private final ObservationRows rows;
  private final Map<Sheet, TableWriter> tables = new EnumMap<>(Sheet.class);
  private final Map<Sheet, Spool> spools = new EnumMap<>(Sheet.class);

  public RecordingWriter(OutputStream out, SiteHistory site) throws IOException {
    zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
    rows = new ObservationRows(site, this::tableOf);
    writeSite(site);
    tables.put(Sheet.READS, Sheet.READS.start(next(Sheet.READS.fileName())));
  }

  /** The device is a reader's or a forklift's id. */
  public void write(String device, Observation observation) {
    rows.write(device, observation);
  }

  /** Without this the zip file stays unreadable, so a broken download cannot pass for whole. */
  public void finish() throws IOException {
    tableOf(Sheet.RANGES);
    for (var spool : spools.entrySet()) {
      spool.getValue().text().close();
      next(spool.getKey().fileName());
      Files.copy(spool.getValue().file(), zip);
    }
    text.close();
  }

  @Override
  public void close() throws IOException {
    for (Spool spool : spools.values()) {
      try {
        spool.text().close();
      } catch (IOException unwritten) {
        // What a full disk kept from being written is about to be deleted.
      }
      Files.deleteIfExists(spool.file());
    }
  }

  private void writeSite(SiteHistory site) throws IOException {
    SiteModel first = site.first();
    next(SiteFile.NAME).write(SiteFile.textOf(first));
    var points = new TableWriter(next("access-points.csv"), "bssid", "x_m", "y_m", "z_m");
    first
        .accessPoints()
        .forEach(it -> points.row(it.bssid(), it.position().x(), it.position().y(), it.heightM()));
    var devices = new TableWriter(next("devices.csv"), "device", "height_m");
    first.forklifts().forEach(it -> devices.row(it.id(), it.phoneHeightM()));
    var tags = new TableWriter(next("forklift-tags.csv"), "epc", "forklift");
    first.forklifts().forEach(it -> it.tags().forEach(epc -> tags.row(epc, it.id())));
    if (site.changes().isEmpty()) {
      return;
    }
    var list = new StringBuilder();
    var changes = new TableWriter(list, "time_s", "file");
    int number = 1;
    for (var change : site.changes().entrySet()) {
      number++;
      String name = "site-" + number + ".json";
      next(name).write(SiteFile.textOf(change.getValue()));
      changes.row(change.getKey(), name);
    }
    next(SiteHistory.CHANGES).append(list);
  }

  private Writer next(String name) throws IOException {
    text.flush();
    zip.putNextEntry(new ZipEntry(name));
    return text;
  }

  private TableWriter tableOf(Sheet sheet) {
    return tables.computeIfAbsent(sheet, this::spool);
  }

  private TableWriter spool(Sheet sheet) {
    try {
      Path file = Files.createTempFile("forktrail-recording", ".csv");
      var spool = new Spool(file, Files.newBufferedWriter(file));
      spools.put(sheet, spool);
      return sheet.start(spool.text());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
