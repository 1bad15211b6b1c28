package dev.forktrail.llrp;

import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.enumerations.AntennaEventType;
import org.llrp.ltk.generated.messages.READER_EVENT_NOTIFICATION;
import org.llrp.ltk.generated.parameters.ReaderEventNotificationData;
import org.llrp.ltk.generated.parameters.UTCTimestamp;
import org.llrp.ltk.generated.parameters.Uptime;

/**
 * A reader's notification.
 *
 * @param connectionStatus present in a greeting, and when another client knocks
 * @param notice what a technician should hear of it
 */
record ReaderEvent(
    Timestamp time, @Nullable Integer connectionStatus, boolean closing, @Nullable String notice) {

  static ReaderEvent decode(Frame frame) throws LlrpException {
    return Toolkit.decode(
        "event",
        frame.bytes(),
        bytes -> of(new READER_EVENT_NOTIFICATION(bytes).getReaderEventNotificationData()));
  }

  private static ReaderEvent of(ReaderEventNotificationData data) {
    Timestamp time =
        data.getTimestamp() instanceof UTCTimestamp utc
            ? new Timestamp(utc.getMicroseconds().toLong(), false)
            : new Timestamp(((Uptime) data.getTimestamp()).getMicroseconds().toLong(), true);
    var attempt = data.getConnectionAttemptEvent();
    return new ReaderEvent(
        time,
        attempt == null ? null : attempt.getStatus().intValue(),
        data.getConnectionCloseEvent() != null,
        notice(data));
  }

  private static @Nullable String notice(ReaderEventNotificationData data) {
    if (data.getReportBufferOverflowErrorEvent() != null) {
      return "the reader's buffer overflowed and reads were lost";
    }
    if (data.getReaderExceptionEvent() != null) {
      return "the reader says: " + Toolkit.line(data.getReaderExceptionEvent().getMessage());
    }
    var antenna = data.getAntennaEvent();
    if (antenna == null) {
      return null;
    }
    boolean connected = antenna.getEventType().intValue() == AntennaEventType.Antenna_Connected;
    return "antenna "
        + antenna.getAntennaID().toInteger()
        + (connected ? " was connected" : " was disconnected; check its cable");
  }
}
