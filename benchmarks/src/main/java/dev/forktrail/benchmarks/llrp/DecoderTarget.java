package dev.forktrail.benchmarks.llrp;

import com.sun.management.ThreadMXBean;
import dev.forktrail.llrp.StreamDecoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What must hold for any bytes: the decoder gives reads or refuses, gives the same wherever the
 * stream is cut, and allocates in proportion to what came.
 */
public final class DecoderTarget {
  private static final long FIXED_BYTES = 256 << 10;
  private static final long BYTES_PER_BYTE = 200;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private DecoderTarget() {}

  /** Jazzer calls this by its name. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    long mostBytes = FIXED_BYTES + BYTES_PER_BYTE * input.length;
    if (allocatedByCheck(input) <= mostBytes) {
      return;
    }
    // Loading a class allocates too, but only the first time.
    long againBytes = allocatedByCheck(input);
    if (againBytes > mostBytes) {
      throw new AssertionError(input.length + " bytes made it allocate " + againBytes);
    }
  }

  private static long allocatedByCheck(byte[] input) throws IOException {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    int pieceBytes = 1 + input.length % 13;
    if (!outcome(input, Integer.MAX_VALUE).equals(outcome(input, pieceBytes))) {
      throw new AssertionError("The outcome differs in pieces of " + pieceBytes + " bytes");
    }
    // Most mutations spoil the header, and would never reach the report decoder.
    byte[] body = Arrays.copyOfRange(input, Math.min(10, input.length), input.length);
    StreamDecoding.decode(new ByteArrayInputStream(Messages.report(body)), read -> {});
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  private static List<Object> outcome(byte[] input, int pieceBytes) throws IOException {
    var stream =
        new ByteArrayInputStream(input) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, pieceBytes));
          }
        };
    List<Object> outcome = new ArrayList<>();
    boolean whole = StreamDecoding.decode(stream, outcome::add);
    outcome.add(whole);
    return outcome;
  }
}
