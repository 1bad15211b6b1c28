package dev.forktrail.service.spool;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Records in the ring: length, sequence number, checksum, then the bytes. */
final class Frames {
  static final int OVERHEAD_BYTES = 16;

  private final SpoolFile file;
  private final long salt;

  Frames(SpoolFile file, long salt) {
    this.file = file;
    this.salt = salt;
  }

  void write(long offset, long sequence, byte[] bytes) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(OVERHEAD_BYTES + bytes.length);
    frame.putInt(bytes.length).putLong(sequence).putInt(checksum(offset, sequence, bytes));
    file.write(offset, frame.put(bytes).array());
  }

  /** Null unless a whole record starts here, ends by {@code end} and has a number in the range. */
  Spool.@Nullable Item read(long offset, long end, long afterSequence, long upToSequence)
      throws IOException {
    long room = end - offset - OVERHEAD_BYTES;
    if (room < 0) {
      return null;
    }
    ByteBuffer start = ByteBuffer.wrap(file.read(offset, OVERHEAD_BYTES));
    int length = start.getInt();
    long sequence = start.getLong();
    if (length < 0 || length > room || sequence <= afterSequence || sequence > upToSequence) {
      return null;
    }
    byte[] bytes = file.read(offset + OVERHEAD_BYTES, length);
    return start.getInt() == checksum(offset, sequence, bytes)
        ? new Spool.Item(sequence, bytes)
        : null;
  }

  /** With the offset in it, a record from an earlier lap of the ring never passes. */
  private int checksum(long offset, long sequence, byte[] bytes) {
    var crc = new CRC32C();
    crc.update(ByteBuffer.allocate(24).putLong(salt).putLong(offset).putLong(sequence).array());
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
