package dev.forktrail.app.database;

import dev.forktrail.app.BuildInfo;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.files.Drafts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL binaries that the build put on the class path. */
final class PostgresArchive {
  private PostgresArchive() {}

  /** Returns the installation for this platform under {@code parent}, unpacking it if absent. */
  static Path unpackOnce(Path parent) throws IOException {
    String platform = platform();
    Path installation = parent.resolve(BuildInfo.postgresVersion(platform) + "-" + platform);
    Drafts.buildIfAbsent(installation, draft -> unpack(platform, draft));
    return installation;
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return (system.startsWith("mac") ? "darwin" : system)
        + "-"
        + processor.replace("amd64", "x86_64").replace("aarch64", "arm_64");
  }

  private static void unpack(String platform, Path target) throws IOException {
    // The binaries for macOS are universal.
    String name = platform.replace("darwin-arm_64", "darwin-x86_64");
    InputStream packed = PostgresArchive.class.getResourceAsStream("/postgres-" + name + ".txz");
    if (packed == null) {
      throw new StartFailure(
          "this build has no embedded PostgreSQL for " + platform + "; set FORKTRAIL_DB_URL");
    }
    Path compressed = Files.createDirectories(target).resolve("postgres.txz");
    Path plain = target.resolve("postgres.tar");
    try (packed) {
      Files.copy(packed, compressed);
    }
    extract(
        systemXzUnpacks(compressed, plain) ? open(plain) : new XZInputStream(open(compressed)),
        target);
    Files.delete(compressed);
    Files.deleteIfExists(plain);
  }

  /** It takes less than half the CPU time of a cold JVM, but not every system has it. */
  private static boolean systemXzUnpacks(Path compressed, Path plain) {
    var xz =
        new ProcessBuilder("xz", "--decompress")
            .redirectInput(compressed.toFile())
            .redirectOutput(plain.toFile())
            .redirectError(Redirect.DISCARD);
    try {
      return xz.start().onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private static InputStream open(Path file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(file));
  }

  private static void extract(InputStream archive, Path target) throws IOException {
    try (var tar = new TarArchiveInputStream(archive)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = target.resolve(entry.getName()).normalize();
        if (!file.startsWith(target)) {
          throw new IOException("the PostgreSQL archive reaches outside its folder: " + file);
        }
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.createLink(file, target.resolve(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, file);
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }
}
