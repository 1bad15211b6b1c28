package dev.forktrail.benchmarks;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the simulator's site document as a recording's would be read. */
public final class SimulatedSite {
  private SimulatedSite() {}

  public static SiteModel parse(String json) throws IOException {
    Path folder = Files.createTempDirectory("forktrail-site");
    Path file = Files.writeString(folder.resolve(SiteFile.NAME), json);
    try {
      return SiteFile.read(folder).orElseThrow();
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }
}
