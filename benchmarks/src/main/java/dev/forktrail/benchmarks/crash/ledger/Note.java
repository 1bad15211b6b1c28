package dev.forktrail.benchmarks.crash.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;

/** One thing that a server told a client. */
public record Note(Kind kind, String site, String key, String value) {
  /** What the key and the value are. */
  public enum Kind {
    /** A phone's batch was acknowledged: forklift, boot and sequence; its motion samples. */
    BATCH,
    /** A pallet was written: its SSCC; its lot. */
    PALLET,
    /** A shipment was written: its id; whether as closed. */
    SHIPMENT,
    /** The site's model was written: its name. */
    MODEL,
    /** A token was issued, which does not pass through the journal: its id. */
    TOKEN,
    /** The feed gave an event: its id; its {@link #digest}. */
    SEEN,
    /** A sound request got an answer after which a client gives up: the request; the answer. */
    REFUSED
  }

  public static String batchKey(String forklift, String boot, long sequence) {
    return forklift + " " + boot + " " + sequence;
  }

  public static String digest(String type, Instant time, JsonNode data) {
    return UUID.nameUUIDFromBytes((type + " " + time + " " + data).getBytes(UTF_8)).toString();
  }
}
