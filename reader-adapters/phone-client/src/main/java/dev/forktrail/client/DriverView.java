package dev.forktrail.client;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the driver's screen shows, at one moment. Immutable. */
public final class DriverView {
  /** {@code REVOKED}: the server refuses the token, and the phone must be enrolled again. */
  public enum Connection {
    CONNECTING,
    ONLINE,
    OFFLINE,
    REVOKED
  }

  /** The server's word on the position; {@code UNKNOWN} without a recent answer that has one. */
  public enum Quality {
    UNKNOWN,
    GOOD,
    DEGRADED,
    LOST
  }

  /** Speeding, a forbidden zone, a near miss and the like. */
  public static final class Warning {
    public final String id;
    public final String kind;
    public final String text;
    public final boolean severe;

    /** Its cause goes on. */
    public final boolean standing;

    Warning(String id, String kind, String text, boolean severe, boolean standing) {
      this.id = id;
      this.kind = kind;
      this.text = text;
      this.severe = severe;
      this.standing = standing;
    }
  }

  public final String siteName;
  public final String forklift;
  public final Connection connection;

  /** Why uploads or the queue fail now, in English. */
  public final @Nullable String problem;

  /** Batches that wait on disk, at two a second. One or two are normal. */
  public final int backlog;

  /** Batches ever lost to the size limit, to damage or to a refusal. */
  public final long droppedBatches;

  public final Quality quality;

  /** The 95% radius; NaN when the quality is unknown. */
  public final double accuracyM;

  public final boolean parked;

  /** False if no range has succeeded for 30 s, so that only scans place the forklift. */
  public final boolean ranging;

  /** The SSCCs on the forks, with the driver's unsent reports counted in. */
  public final List<String> pallets;

  public final @Nullable String suggestedSlot;

  /** Loads and survey marks that the server does not have yet. */
  public final int unsentReports;

  /** Why the server refused a load or mark; it stays until the next is made. */
  public final @Nullable String refusal;

  /** The most urgent first. {@link Session#takeWarningsToSound} gives each once. */
  public final List<Warning> warnings;

  public final boolean surveying;

  /** The ids of the site's survey points, fetched while surveying. */
  public final List<String> surveyPoints;

  DriverView(Cab cab, Outbox outbox, long nowMs) {
    Receipt receipt = cab.recentReceipt(nowMs);
    siteName = cab.siteName;
    forklift = cab.forklift;
    connection = cab.connection;
    problem = cab.storageProblem != null ? cab.storageProblem : cab.linkProblem;
    backlog = outbox.batches.size();
    droppedBatches = outbox.batches.dropped();
    quality = receipt == null ? Quality.UNKNOWN : receipt.quality;
    accuracyM = receipt == null ? Double.NaN : receipt.accuracyM;
    parked = cab.stillness.isParked(nowMs);
    ranging = cab.peers.hasRecentSuccess(nowMs);
    pallets = cab.forks.pallets();
    suggestedSlot = cab.forks.suggestedSlot();
    unsentReports = outbox.loads.size() + outbox.marks.size();
    refusal = cab.refusal;
    warnings = cab.warnings(nowMs);
    surveying = cab.surveying;
    surveyPoints = cab.surveyPoints;
  }
}
