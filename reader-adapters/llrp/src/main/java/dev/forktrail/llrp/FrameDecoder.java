package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into frames, wherever its reads happen to end. */
final class FrameDecoder {
  /** Room for a reader's whole report buffer in one message. */
  private static final int MAX_FRAME_BYTES = 8 << 20;

  private static final int TLS_HANDSHAKE = 0x16;

  private byte[] buffer = new byte[16 << 10];
  private int start;
  private int end;
  private long position;

  /** Reads once, after {@link #next} has run dry. Returns false at the end of the stream. */
  boolean fill(InputStream in) throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    // Memory follows the bytes that came, never the length that was claimed.
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int count = in.read(buffer, end, buffer.length - end);
    end += Math.max(0, count);
    return count >= 0;
  }

  /** The next frame, or null until more bytes have come. */
  @Nullable Frame next() throws LlrpException {
    if (pendingBytes() == 0) {
      return null;
    }
    if (position == 0 && buffer[start] == TLS_HANDSHAKE) {
      throw new LlrpException(Cause.TLS, "the data is TLS, not an LLRP message in the clear");
    }
    int reservedAndVersion = (buffer[start] & 0xFF) >> 2;
    if (reservedAndVersion != 1 && reservedAndVersion != 2) {
      throw new LlrpException("the data at byte " + position + " is not an LLRP message");
    }
    if (pendingBytes() < Frame.HEADER_BYTES) {
      return null;
    }
    long length = Integer.toUnsignedLong(ByteBuffer.wrap(buffer).getInt(start + 2));
    if (length < Frame.HEADER_BYTES || length > MAX_FRAME_BYTES) {
      throw new LlrpException(
          "the message at byte "
              + position
              + " claims "
              + length
              + " bytes; we take LLRP messages of 10 bytes to 8 MiB");
    }
    if (pendingBytes() < length) {
      return null;
    }
    int from = start;
    start += (int) length;
    position += length;
    return new Frame(Arrays.copyOfRange(buffer, from, start));
  }

  /** What came of a frame that the stream's end cut short, if that includes its header. */
  @Nullable Frame remnant() {
    return pendingBytes() < Frame.HEADER_BYTES
        ? null
        : new Frame(Arrays.copyOfRange(buffer, start, end));
  }

  int pendingBytes() {
    return end - start;
  }

  /** Where in the stream the next frame starts. */
  long position() {
    return position;
  }
}
