package dev.forktrail.app.server;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that holds a server's files, locked against a second server while it is open. */
public final class DataFolder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** A place that does not depend on the working directory, and that no clean build deletes. */
  public static Path defaultPath(String name) {
    String home = Environment.get("HOME").orElse(System.getProperty("user.home"));
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    Path applicationData =
        Environment.get("XDG_DATA_HOME")
            .map(Path::of)
            .orElse(Path.of(home, mac ? "Library/Application Support" : ".local/share"));
    return applicationData.resolve("forktrail").resolve(name);
  }

  public static DataFolder open(Path given) {
    try {
      if (!Files.isDirectory(given)) {
        Files.createDirectories(given);
      }
      Path path = given.toRealPath();
      // The system drops this lock with the process, however that ends.
      FileChannel lock = FileChannel.open(path.resolve("forktrail.lock"), CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new StartFailure(
            "the data folder " + path + " is in use by another Forktrail; stop it or use --data");
      }
      return new DataFolder(path, lock);
    } catch (IOException unwritable) {
      throw new StartFailure("cannot write to the data folder " + given, unwritable);
    }
  }

  public Path path() {
    return path;
  }

  public Path embeddedDatabase() {
    return embeddedDatabaseIn(path);
  }

  static Path embeddedDatabaseIn(Path dataFolder) {
    return dataFolder.resolve("postgres");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
