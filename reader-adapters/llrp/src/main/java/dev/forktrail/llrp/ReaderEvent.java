package dev.forktrail.llrp;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes a reader's notification, which may hold several events. Unknown ones are skipped. */
final class ReaderEvent {
  private static final int UTC = 128;
  private static final int UPTIME = 129;
  private static final int NOTIFICATION_DATA = 246;
  private static final int INPUT = 248;
  private static final int RO_SPEC = 249;
  private static final int BUFFER_WARNING = 250;
  private static final int OVERFLOW = 251;
  private static final int EXCEPTION = 252;
  private static final int ANTENNA = 255;
  private static final int CONNECTION_ATTEMPT = 256;
  private static final int CLOSING = 257;

  record PortState(int port, boolean on) {}

  @Nullable Timestamp time;

  /** Present in a greeting, and when another client knocks. */
  @Nullable Integer connectionStatus;

  /** Present if our ROSpec started or stopped. */
  @Nullable Boolean inventoryRuns;

  @Nullable PortState input;
  @Nullable PortState antenna;

  /** What a technician should hear of it. */
  @Nullable String notice;

  boolean overflow;
  boolean closing;

  private ReaderEvent() {}

  static ReaderEvent decode(Frame frame) throws LlrpException {
    var event = new ReaderEvent();
    for (Parameters data = frame.parameters(); data.next(); ) {
      if (data.type() == NOTIFICATION_DATA) {
        for (Parameters each = data.children(); each.next(); ) {
          event.take(each);
        }
      }
    }
    return event;
  }

  private void take(Parameters part) throws LlrpException {
    switch (part.type()) {
      case UTC, UPTIME -> time = new Timestamp(part.s64(0), part.type() == UPTIME);
      case INPUT -> input = new PortState(part.u16(0), part.s8(2) < 0);
      case RO_SPEC -> {
        if (part.s32(1) == Inventory.RO_SPEC_ID) {
          inventoryRuns = part.s8(0) == 0;
        }
      }
      case BUFFER_WARNING -> notice = "the reader's buffer was " + part.s8(0) + "% full";
      case OVERFLOW -> {
        overflow = true;
        notice = "the reader's buffer overflowed and reads were lost";
      }
      case EXCEPTION -> {
        byte[] words = part.bytes(2, part.u16(0));
        notice = "the reader says: " + Toolkit.line(new String(words, StandardCharsets.UTF_8));
      }
      case ANTENNA -> {
        antenna = new PortState(part.u16(1), part.s8(0) == 1);
        String change = antenna.on() ? " was connected" : " was disconnected; check its cable";
        notice = "antenna " + antenna.port() + change;
      }
      case CONNECTION_ATTEMPT -> connectionStatus = part.u16(0);
      case CLOSING -> closing = true;
      default -> {}
    }
  }
}
