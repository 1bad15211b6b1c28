package dev.forktrail.service.spool;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The spool's state at a sync. More records may follow the tail.
 *
 * @param id random, and part of each record's checksum
 * @param sequence every record after the tail has a higher one
 */
record Header(
    long id,
    long ringBytes,
    long generation,
    long head,
    long tail,
    long sequence,
    Spool.Dropped dropped,
    boolean full,
    boolean closed) {
  private static final long FORMAT = 0x4654_5350_4f4f_4c31L; // "FTSPOOL1"
  private static final int CHECKED_BYTES = 9 * Long.BYTES + 2;

  static Header first(long ringBytes) {
    return new Header(
        new SecureRandom().nextLong(), ringBytes, 0, 0, 0, 0, new Spool.Dropped(0, 0), false, true);
  }

  static Optional<Header> of(byte[] slot) {
    ByteBuffer in = ByteBuffer.wrap(slot);
    if (in.getLong() != FORMAT || in.getInt(CHECKED_BYTES) != checksum(slot)) {
      return Optional.empty();
    }
    return Optional.of(
        new Header(
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getLong(),
            new Spool.Dropped(in.getLong(), in.getLong()),
            in.get() != 0,
            in.get() != 0));
  }

  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(CHECKED_BYTES + Integer.BYTES);
    out.putLong(FORMAT).putLong(id).putLong(ringBytes).putLong(generation);
    out.putLong(head).putLong(tail).putLong(sequence);
    out.putLong(dropped.records()).putLong(dropped.bytes());
    out.put((byte) (full ? 1 : 0)).put((byte) (closed ? 1 : 0));
    return out.putInt(checksum(out.array())).array();
  }

  private static int checksum(byte[] slot) {
    var crc = new CRC32C();
    crc.update(slot, 0, CHECKED_BYTES);
    return (int) crc.getValue();
  }
}
