package dev.forktrail.service.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Runs the engine's binary codecs on byte arrays. */
public final class Bytes {
  /** Writes one value. */
  public interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads one value. */
  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  /** Reads into something that exists. */
  public interface Loader {
    void load(DataInputStream in) throws IOException;
  }

  private Bytes() {}

  public static void load(byte[] bytes, Loader loader) {
    read(
        bytes,
        in -> {
          loader.load(in);
          return loader;
        });
  }

  public static byte[] of(Writer writer) {
    var bytes = new ByteArrayOutputStream(1024);
    try {
      writer.write(new DataOutputStream(bytes));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  public static <T> T read(byte[] bytes, Reader<T> reader) {
    try {
      return reader.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
