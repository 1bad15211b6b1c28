package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;

/** Files that outlast a cut in power. */
final class SafeFile {
  private static final int LARGEST_BYTES = 8 << 20;

  private SafeFile() {}

  static JsonObject read(File file) throws IOException {
    return Json.parse(Files.readAllBytes(file.toPath()));
  }

  /** Leaves the old content or the new, never a mix. */
  static void write(File file, JsonObject json) throws IOException {
    File draft = new File(file.getPath() + ".new");
    writeThrough(draft, Json.bytes(json));
    Files.move(draft.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
  }

  static void writeThrough(File file, byte[] bytes) throws IOException {
    try (FileOutputStream out = new FileOutputStream(file)) {
      out.write(bytes);
      out.getFD().sync();
    }
  }

  static byte[] drain(InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] part = new byte[4096];
    for (int count = in.read(part); count >= 0; count = in.read(part)) {
      all.write(part, 0, count);
      if (all.size() > LARGEST_BYTES) {
        throw new IOException("The content is larger than 8 MB");
      }
    }
    return all.toByteArray();
  }
}
