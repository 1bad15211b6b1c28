package dev.forktrail.app.epcis;

import dev.forktrail.app.support.SmallSite;

/** Saves a pallet's steps as the engine would, without the minutes of driving. */
final class Steps {
  private final SmallSite site;
  private final String sscc;
  private int id;
  private String status = "EXPECTED";
  private String zone;

  Steps(SmallSite site, String sscc, int firstId) {
    this.site = site;
    this.sscc = sscc;
    id = firstId;
  }

  /** Happens at this minute past 08:00 UTC, and is recorded after the step before. */
  Steps then(int minute, String cause, String newStatus, String newZone) {
    return save(minute, cause, newStatus, newZone, null, null, false);
  }

  Steps crossing(int minute, String newStatus, String newZone, String shipment) {
    return save(minute, "CROSSED", newStatus, newZone, "G1", shipment, false);
  }

  Steps correction(int minute, String newStatus, String newZone) {
    return save(minute, "SETTLED", newStatus, newZone, null, null, true);
  }

  private Steps save(
      int minute,
      String cause,
      String newStatus,
      String newZone,
      String gate,
      String shipment,
      boolean corrects) {
    site.server()
        .database()
        .query(
            """
            insert into pallet_step (site, sscc, id, time, recorded, cause, status, zone,
              status_before, zone_before, gate, shipment, corrects, since_s, evidence)
            values ('%s', '%s', %d, '2026-07-01T08:%02d:00Z', '2026-07-01T09:%02d:00Z', '%s', '%s',
              %s, '%s', %s, %s, %s, %s, 0, 'Test')"""
                .formatted(
                    site.id(),
                    sscc,
                    id,
                    minute,
                    id,
                    cause,
                    newStatus,
                    quoted(newZone),
                    status,
                    quoted(zone),
                    quoted(gate),
                    quoted(shipment),
                    corrects ? Integer.valueOf(id - 1) : null));
    id++;
    status = newStatus;
    zone = newZone;
    return this;
  }

  private static String quoted(String text) {
    return text == null ? "null" : "'" + text + "'";
  }
}
