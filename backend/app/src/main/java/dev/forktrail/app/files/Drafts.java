package dev.forktrail.app.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** Builds a folder under another name and then renames it, so it is either whole or absent. */
public final class Drafts {
  private static final String PREFIX = "draft-";

  /** Creates and fills the folder it is given. */
  public interface Builder {
    void build(Path draft) throws IOException;
  }

  private Drafts() {}

  public static void buildIfAbsent(Path folder, Builder builder) throws IOException {
    if (Files.exists(folder)) {
      return;
    }
    // The name is new each time: a killed start's child may still be writing to its own draft.
    Path draft = folder.resolveSibling(PREFIX + UUID.randomUUID());
    builder.build(draft);
    Files.move(draft, folder, ATOMIC_MOVE);
    try (FileChannel parent = FileChannel.open(folder.getParent(), READ)) {
      parent.force(true);
    }
  }

  /** Deletes what starts that were cut short left in {@code parent}. */
  public static void sweep(Path parent) throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path draft : drafts) {
        try (Stream<Path> files = Files.walk(draft)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException stillChanging) {
          // The next start sweeps again.
        }
      }
    }
  }
}
