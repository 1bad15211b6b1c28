package dev.forktrail.service.spool;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two header slots, written in turn so that one is always whole, and then a ring of bytes. Offsets
 * only rise, and wrap here. Not a channel, which an interrupt of any caller would close for all.
 */
final class SpoolFile implements Closeable {
  static final int SLOT_BYTES = 4096;
  static final int RING_START = 2 * SLOT_BYTES;

  final long ringBytes;
  private final RandomAccessFile file;

  SpoolFile(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    ringBytes = file.length() - RING_START;
  }

  /** Writes every block, as a sparse file reserves nothing. It appears whole or not at all. */
  static void create(Path path, long fileBytes) throws IOException {
    Path draft = path.resolveSibling(path.getFileName() + ".new");
    try {
      Files.deleteIfExists(draft);
      try (var out = new RandomAccessFile(draft.toFile(), "rw")) {
        byte[] zeros = new byte[1 << 20];
        for (long left = fileBytes; left > 0; left -= zeros.length) {
          out.write(zeros, 0, (int) Math.min(left, zeros.length));
        }
        out.seek(0);
        out.write(Header.first(fileBytes - RING_START).toBytes());
        out.getFD().sync();
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      try (FileChannel folder = FileChannel.open(path.toAbsolutePath().getParent())) {
        folder.force(true);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The newer of the whole headers; empty if there is none, or the file's size has changed. */
  synchronized Optional<Header> readHeader() throws IOException {
    if (ringBytes <= 0) {
      return Optional.empty();
    }
    byte[] slots = new byte[RING_START];
    file.seek(0);
    file.readFully(slots);
    return Stream.of(slots, Arrays.copyOfRange(slots, SLOT_BYTES, RING_START))
        .flatMap(slot -> Header.of(slot).stream())
        .filter(header -> header.ringBytes() == ringBytes)
        .max(Comparator.comparingLong(Header::generation));
  }

  synchronized void write(Header header) throws IOException {
    file.seek(header.generation() % 2 * SLOT_BYTES);
    file.write(header.toBytes());
  }

  synchronized void write(long offset, byte[] bytes) throws IOException {
    int beforeWrap = seek(offset, bytes.length);
    file.write(bytes, 0, beforeWrap);
    if (beforeWrap < bytes.length) {
      file.seek(RING_START);
      file.write(bytes, beforeWrap, bytes.length - beforeWrap);
    }
  }

  synchronized byte[] read(long offset, int length) throws IOException {
    byte[] bytes = new byte[length];
    int beforeWrap = seek(offset, length);
    file.readFully(bytes, 0, beforeWrap);
    if (beforeWrap < length) {
      file.seek(RING_START);
      file.readFully(bytes, beforeWrap, length - beforeWrap);
    }
    return bytes;
  }

  private int seek(long offset, int length) throws IOException {
    file.seek(RING_START + offset % ringBytes);
    return (int) Math.min(length, ringBytes - offset % ringBytes);
  }

  void force() throws IOException {
    file.getFD().sync();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
