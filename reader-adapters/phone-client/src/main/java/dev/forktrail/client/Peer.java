package dev.forktrail.client;

import org.jspecify.annotations.Nullable;

/** An access point, and how ranging to it has gone. */
final class Peer {
  private static final double HOPE = 0.7;
  private static final double FORGETTING_MS = 20_000;
  private static final long SIGNAL_HOLDS_MS = 5_000;
  private static final int UNHEARD_DBM = -86;

  final String bssid;

  /** The site model has it, at this place. */
  boolean listed;

  double x;
  double y;
  boolean responder;
  long scannedUs = -1;
  long heardMs = Long.MIN_VALUE / 2;

  /** The count of the last request that held it. */
  long turn;

  private int rssiDbm = UNHEARD_DBM;
  private double success = HOPE;
  private long triedMs;

  Peer(String bssid) {
    this.bssid = bssid;
  }

  void heard(int rssiDbm, long timeMs) {
    if (rssiDbm > -127 && rssiDbm < 0 && timeMs >= heardMs) {
      this.rssiDbm = rssiDbm;
      heardMs = timeMs;
    }
  }

  void tried(boolean succeeded, long nowMs) {
    success = 0.6 * success(nowMs) + (succeeded ? 0.4 : 0);
    triedMs = nowMs;
  }

  /** What a range to it is worth, from 0 to 1, leaving geometry aside. */
  double worth(@Nullable Receipt place, long nowMs) {
    double signalDbm = rssiDbm;
    if (nowMs - heardMs > SIGNAL_HOLDS_MS && place != null && listed) {
      signalDbm = -45 - 25 * Math.log10(1 + Math.hypot(x - place.x, y - place.y));
    }
    return success(nowMs) * Math.max(0.02, Math.min(1, (signalDbm + 92) / 35));
  }

  private double success(long nowMs) {
    return HOPE + (success - HOPE) * Math.exp((triedMs - nowMs) / FORGETTING_MS);
  }
}
