package dev.forktrail.engine.signal;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import org.jspecify.annotations.Nullable;

/** One reading of an access point; a value that is missing or impossible is NaN. */
record Heard(double timeS, String bssid, double rssiDbm, double rangeM) {
  /** Phones report -127 or 0 when they have no value. */
  static double usableRssi(@Nullable Double dbm) {
    return dbm != null && dbm > -120 && dbm < 0 ? dbm : Double.NaN;
  }

  static double usableRange(@Nullable Double metres) {
    return metres != null && metres > -50 && metres < 500 ? metres : Double.NaN;
  }

  /** Null for an observation that tells nothing of an access point. */
  static @Nullable Heard of(Observation observation) {
    Heard heard;
    if (observation instanceof Range it) {
      heard = new Heard(it.timeS(), it.bssid(), usableRssi(it.rssiDbm()), usableRange(it.rangeM()));
    } else if (observation instanceof Scan it) {
      heard = new Heard(it.timeS(), it.bssid(), usableRssi(it.rssiDbm()), Double.NaN);
    } else {
      return null;
    }
    return Double.isFinite(heard.timeS) && (heard.hasRssi() || heard.hasRange()) ? heard : null;
  }

  boolean hasRssi() {
    return !Double.isNaN(rssiDbm);
  }

  boolean hasRange() {
    return !Double.isNaN(rangeM);
  }
}
