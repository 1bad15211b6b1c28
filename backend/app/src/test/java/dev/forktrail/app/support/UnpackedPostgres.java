package dev.forktrail.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Unpacking PostgreSQL is a third of a first start, so later servers copy the first one's. */
final class UnpackedPostgres {
  private static Path kept;

  private UnpackedPostgres() {}

  /** Keeps the binaries of a server that has started, unless some are kept already. */
  static synchronized void keepFrom(Path postgres) {
    if (kept != null || !Files.isDirectory(postgres)) {
      return;
    }
    try (var versions = Files.newDirectoryStream(postgres, "[0-9]*")) {
      Path folder = Files.createTempDirectory("forktrail-binaries");
      for (Path version : versions) {
        copy(version, folder.resolve(version.getFileName()));
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
      kept = folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the kept binaries to a data folder that has no PostgreSQL yet. */
  static synchronized void giveTo(Path postgres) {
    if (kept != null && !Files.exists(postgres)) {
      try {
        Files.createDirectories(postgres.getParent());
        copy(kept, postgres);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            to.resolve(from.relativize(file)),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
