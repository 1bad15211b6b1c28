package dev.forktrail.simulator.reader;

/** A way in which real readers misbehave. Some happen once; the others last until mended. */
public enum Fault {
  /** Greets each caller with status 2, and hangs up. */
  HELD_BY_ANOTHER_CLIENT,
  /** Once: status 4 on the healthy connection. */
  ANOTHER_CLIENT_KNOCKS,
  /** Keeps connections open, and sends nothing on them. */
  SILENT,
  /** Refuses a ROSpec that asks for phase. */
  REFUSES_EXTENSIONS,
  /** Answers Impinj's request for extensions with ERROR_MESSAGE. */
  KNOWS_NO_EXTENSIONS,
  /** Refuses a ROSpec that names an RF mode. */
  REFUSES_MODES,
  REFUSES_EVERY_ROSPEC,
  /** Once: drops the connection, and forgets all settings and reads. */
  REBOOT,
  /** Once: another client's ROSpec is running, in the reader's only place for one. */
  OLD_ROSPEC,
  /** Keeps reads while no client is there, and until the next one enables events and reports. */
  HOLDS_REPORTS,
  /** Once: loses what is in the buffer, and says so. A full buffer does the same. */
  BUFFER_OVERFLOWS,
  /** Once: the inventory ends, with an event. */
  INVENTORY_STOPS,
  /** Once: the inventory ends without a word. */
  INVENTORY_STOPS_UNANNOUNCED,
  /** Each read has a field of a vendor that nobody knows, ahead of its phase. */
  UNKNOWN_VENDOR_FIELD,
  /** Once: a report without tags. */
  EMPTY_REPORT,
  NO_ANTENNA_IN_READS,
  /** The clock started in January 2000, at the last boot. */
  CLOCK_IN_2000,
  UPTIME_ONLY,
  /** The stream leaves in pieces that pay no heed to where messages end. */
  RAGGED_STREAM,
  /** Once: a message claims 4 GiB. */
  ABSURD_LENGTH,
  /** Once: a message claims 1 MiB, which would swallow the keepalives of hours. */
  FALSE_LENGTH
}
