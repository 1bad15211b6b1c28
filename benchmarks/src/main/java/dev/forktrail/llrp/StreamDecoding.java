package dev.forktrail.llrp;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * A reader's stream through our frame and report decoder. It sits in the adapter's package so that
 * the decoder need not be public to be measured.
 */
public final class StreamDecoding {
  private StreamDecoding() {}

  /** Hands over every read, and returns false where the decoder refused the bytes. */
  public static boolean decode(InputStream stream, Consumer<Object> reads) throws IOException {
    FrameDecoder frames = new FrameDecoder();
    try {
      while (frames.fill(stream)) {
        for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
          if (frame.type() == Frame.RO_ACCESS_REPORT) {
            TagReportDecoder.decode(frame, reads::accept);
          }
        }
      }
      return frames.remnant() == null;
    } catch (LlrpException refused) {
      return false;
    }
  }

  public static void decodeReport(byte[] report, Consumer<Object> reads) throws IOException {
    TagReportDecoder.decode(new Frame(report), reads::accept);
  }

  /** As the client does; ltkjava's logging would otherwise count as its time. */
  public static void silenceToolkit() {
    Toolkit.silence();
  }
}
