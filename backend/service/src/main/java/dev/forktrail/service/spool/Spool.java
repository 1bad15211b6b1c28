package dev.forktrail.service.spool;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Records in order, in a file whose space is reserved beforehand. Any thread may append; one reads.
 * An appended record outlives the process, and after {@link #sync} a power cut too.
 *
 * <p>After a crash, records released since the last sync are read again. Sequence numbers only rise
 * and are never used twice, so a receiver that saves the last number of this {@link #id} with the
 * data, and skips up to it, gets each record once.
 */
public final class Spool implements Closeable {
  /** One record. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Item(long sequence, byte[] bytes) {}

  /**
   * The oldest records.
   *
   * @param damagedBytes passed over because their checksum failed
   * @param last whether nothing waited behind them
   */
  public record Page(List<Item> items, long damagedBytes, boolean last, long end) {}

  /** All that was refused for want of room since the file was made. */
  public record Dropped(long records, long bytes) {}

  /** Each opening numbers from a new block, past any record that a power cut has taken. */
  private static final int BLOCK_BITS = 40;

  private final Object syncing = new Object();
  private final SpoolFile file;
  private final Frames frames;
  private final Header found;
  private Header synced;
  private long head;
  private long tail;
  private long sequence;
  private Dropped dropped;
  private boolean full;

  private Spool(SpoolFile file, Header header) throws IOException {
    this.file = file;
    frames = new Frames(file, header.id());
    found = header;
    synced = header;
    head = header.head();
    tail = header.tail();
    sequence = header.sequence();
    dropped = header.dropped();
    full = header.full();
    long blockEnd = sequence | ((1L << BLOCK_BITS) - 1);
    Item next;
    while ((next = frames.read(tail, head + file.ringBytes, sequence, blockEnd)) != null) {
      tail += Frames.OVERHEAD_BYTES + next.bytes().length;
      sequence = next.sequence();
    }
    sequence = blockEnd + 1;
  }

  /** Creates the file if there is none. One of another size is replaced only when it is empty. */
  public static Spool open(Path path, long fileBytes) throws IOException {
    if (fileBytes <= SpoolFile.RING_START) {
      throw new IllegalArgumentException("A spool of " + fileBytes + " bytes holds nothing");
    }
    if (!Files.exists(path)) {
      SpoolFile.create(path, fileBytes);
    }
    Spool spool = load(path);
    // After a crash the file stays too, as it tells of the crash.
    if (Files.size(path) == fileBytes || spool.usedBytes() > 0 || !spool.wasClosed()) {
      return spool;
    }
    spool.close();
    SpoolFile.create(path, fileBytes);
    return load(path);
  }

  private static Spool load(Path path) throws IOException {
    var file = new SpoolFile(path);
    try {
      Header header =
          file.readHeader()
              .orElseThrow(
                  () -> new IOException(path + " is damaged or no spool; delete it to go on"));
      var spool = new Spool(file, header);
      spool.sync();
      return spool;
    } catch (IOException failure) {
      file.close();
      throw failure;
    }
  }

  /**
   * False if the record is dropped. A spool that has filled drops all until a quarter is free, so
   * that the loss is one stretch and not a scatter.
   */
  public boolean append(byte[] bytes) throws IOException {
    long size = Frames.OVERHEAD_BYTES + (long) bytes.length;
    if (fitsOnlyAfterSync(size)) {
      sync();
    }
    synchronized (this) {
      // Space is reused only once the file says that it is free.
      if (!fits(size, synced.head())) {
        full |= size <= file.ringBytes / 2;
        dropped = new Dropped(dropped.records() + 1, dropped.bytes() + bytes.length);
        return false;
      }
      frames.write(tail, ++sequence, bytes);
      tail += size;
      full = false;
      notifyAll();
      return true;
    }
  }

  private synchronized boolean fitsOnlyAfterSync(long size) {
    return !fits(size, synced.head()) && fits(size, head);
  }

  private boolean fits(long size, long from) {
    return tail - from + size <= (full ? file.ringBytes / 4 * 3 : file.ringBytes);
  }

  /** About so many bytes of the oldest records; the same again until they are released. */
  public synchronized Page read(int aboutBytes, Duration wait)
      throws IOException, InterruptedException {
    long deadlineNs = System.nanoTime() + wait.toNanos();
    while (head == tail && deadlineNs - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadlineNs - System.nanoTime());
    }
    List<Item> items = new ArrayList<>();
    long damagedBytes = 0;
    long offset = head;
    while (offset < tail && offset - head < aboutBytes) {
      Item item = frames.read(offset, tail, 0, sequence);
      if (item == null) {
        damagedBytes++;
        offset++;
      } else {
        items.add(item);
        offset += Frames.OVERHEAD_BYTES + item.bytes().length;
      }
    }
    return new Page(items, damagedBytes, offset == tail, offset);
  }

  /** Frees a page that has been delivered. */
  public synchronized void release(Page page) {
    head = Math.max(head, page.end());
  }

  /** Puts all on disk. Appends go on meanwhile. */
  public void sync() throws IOException {
    sync(false);
  }

  private void sync(boolean closed) throws IOException {
    synchronized (syncing) {
      Header next = nextHeader(closed);
      if (next.head() < next.tail()) {
        // The header must not name records that are not on disk.
        file.force();
      }
      file.write(next);
      file.force();
      synchronized (this) {
        synced = next;
      }
    }
  }

  private synchronized Header nextHeader(boolean closed) {
    long generation = synced.generation() + 1;
    return new Header(
        found.id(), file.ringBytes, generation, head, tail, sequence, dropped, full, closed);
  }

  /** Names this file's run of sequence numbers. */
  public String id() {
    return HexFormat.of().toHexDigits(found.id());
  }

  /** No record has a higher number. */
  public synchronized long sequence() {
    return sequence;
  }

  /** Which opening of the file a record was appended in. Each has a higher number than the last. */
  public static long openingOf(long sequence) {
    return sequence >>> BLOCK_BITS;
  }

  /** False if its last user crashed. */
  public boolean wasClosed() {
    return found.closed();
  }

  /** Whether it is dropping records. */
  public synchronized boolean isFull() {
    return full;
  }

  public synchronized Dropped dropped() {
    return dropped;
  }

  public synchronized long usedBytes() {
    return tail - head;
  }

  public long capacityBytes() {
    return file.ringBytes;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      sync(true);
    }
  }
}
