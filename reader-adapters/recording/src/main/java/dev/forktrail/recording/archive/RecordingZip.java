package dev.forktrail.recording.archive;

import dev.forktrail.recording.table.TableException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lets a command read a recording without unpacking it. */
public final class RecordingZip {
  private RecordingZip() {}

  /** Gives the reader the folder inside a zip file, or any other path as it is. */
  public static <T> T read(Path path, Function<Path, T> reader) {
    if (!Files.isRegularFile(path) || !path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return reader.apply(path);
    }
    try (FileSystem zip = FileSystems.newFileSystem(path)) {
      return reader.apply(folderIn(zip.getPath("/")));
    } catch (TableException fault) {
      throw new TableException(path + ": " + fault.getMessage(), fault);
    } catch (IOException unreadable) {
      throw new TableException(
          path + ": is not a whole, readable zip file; download it again", unreadable);
    }
  }

  /** People unpack a recording, edit it, and zip its folder. */
  private static Path folderIn(Path root) throws IOException {
    try (Stream<Path> entries = Files.list(root)) {
      List<Path> own = entries.filter(it -> !it.toString().matches("/(__MACOSX|\\.).*")).toList();
      return own.size() == 1 && Files.isDirectory(own.get(0)) ? own.get(0) : root;
    }
  }
}
