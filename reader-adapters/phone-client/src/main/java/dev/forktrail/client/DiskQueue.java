package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One file for each entry, named by its number, so that entries leave in any order and damage stays
 * within one. The newest file is renamed instead of deleted, which keeps the count without a write.
 */
final class DiskQueue {
  static final int BLOCK_BYTES = 4096;
  private static final String WAITING = ".gz";
  private static final String DONE = ".done";

  private final File folder;
  private final Clocks clocks;
  private final long limitBytes;
  private final Ledger ledger;
  private final NavigableMap<Long, Long> bytesByNumber = new TreeMap<>();
  private long bytes;
  private long nextNumber;
  private long doneNumber = -1;
  private boolean closed;

  /** Volatile, so that the screen never waits for the disk. */
  private volatile int size;

  DiskQueue(File folder, Clocks clocks, long limitBytes) throws IOException {
    this.folder = folder;
    this.clocks = clocks;
    this.limitBytes = limitBytes;
    Files.createDirectories(folder.toPath());
    String[] names = folder.list();
    if (names == null) {
      throw new IOException("Cannot list " + folder);
    }
    for (String name : names) {
      if (name.matches("\\d{1,18}\\.(gz|done)")) {
        long number = Long.parseLong(name.substring(0, name.indexOf('.')));
        nextNumber = Math.max(nextNumber, number + 1);
        if (name.endsWith(WAITING)) {
          index(number, file(number, WAITING).length());
        } else {
          keepNewestDone(number);
        }
      }
    }
    ledger = new Ledger(new File(folder, "ledger.json"), clocks.boot(), nextNumber);
  }

  /** The name of this boot's entries. */
  String stream() {
    return ledger.stream;
  }

  int size() {
    return size;
  }

  long dropped() {
    return ledger.dropped();
  }

  /** Returns once it is on disk. A body that cannot be written counts as dropped. */
  synchronized Entry add(JsonObject body) throws IOException {
    if (closed) {
      throw new IOException("The queue is closed");
    }
    long sequence = nextNumber - ledger.firstNumber;
    Entry entry =
        new Entry(nextNumber, stream(), sequence, clocks.elapsedMs(), clocks.wallMs(), body);
    byte[] encoded = entry.encode();
    try {
      SafeFile.writeThrough(file(nextNumber, WAITING), encoded);
    } catch (IOException e) {
      ledger.countDropped();
      throw e;
    }
    index(nextNumber++, encoded.length);
    while (bytes > limitBytes && size > 1) {
      drop(bytesByNumber.firstKey());
    }
    return entry;
  }

  /** The oldest entry from this number on. Damaged ones on the way are dropped. */
  synchronized @Nullable Entry firstFrom(long lowest) throws IOException {
    for (Long number = bytesByNumber.ceilingKey(lowest);
        number != null && !closed;
        number = bytesByNumber.higherKey(number)) {
      try {
        return Entry.decode(number, Files.readAllBytes(file(number, WAITING).toPath()));
      } catch (IOException damaged) {
        drop(number);
      }
    }
    return null;
  }

  /** Removes an entry that never reached the server. */
  synchronized void drop(long number) throws IOException {
    if (remove(number)) {
      ledger.countDropped();
    }
  }

  /** False if it was gone already. */
  synchronized boolean remove(long number) throws IOException {
    Long entryBytes = bytesByNumber.get(number);
    if (entryBytes == null || closed) {
      return false;
    }
    File file = file(number, WAITING);
    if (number < nextNumber - 1) {
      Files.deleteIfExists(file.toPath());
    } else {
      // Creates it anew if someone has deleted it.
      file.createNewFile();
      Files.move(file.toPath(), file(number, DONE).toPath(), StandardCopyOption.ATOMIC_MOVE);
      keepNewestDone(number);
    }
    bytesByNumber.remove(number);
    bytes -= entryBytes;
    size = bytesByNumber.size();
    return true;
  }

  /** From now on the folder is left alone, because another queue may have opened it. */
  synchronized void close() {
    closed = true;
  }

  private void keepNewestDone(long number) throws IOException {
    Files.deleteIfExists(file(Math.min(number, doneNumber), DONE).toPath());
    doneNumber = Math.max(number, doneNumber);
  }

  private void index(long number, long length) {
    long onDisk = Math.max(1, (length + BLOCK_BYTES - 1) / BLOCK_BYTES) * BLOCK_BYTES;
    bytesByNumber.put(number, onDisk);
    bytes += onDisk;
    size = bytesByNumber.size();
  }

  private File file(long number, String ending) {
    return new File(folder, number + ending);
  }
}
