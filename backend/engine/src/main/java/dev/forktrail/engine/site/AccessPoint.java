package dev.forktrail.engine.site;

import java.util.Locale;

/** A Wi-Fi access point at a known place. The BSSID is kept in lower case. */
public record AccessPoint(String bssid, Point position, double heightM) {
  public AccessPoint {
    bssid = bssid.toLowerCase(Locale.ROOT);
  }
}
