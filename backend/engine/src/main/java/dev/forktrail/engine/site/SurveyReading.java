package dev.forktrail.engine.site;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One access point in a survey scan. Its place need not be known.
 *
 * @param bssid kept in lower case
 * @param rangeM raw, so it may be negative or absurd; null when not measured
 * @param rssiDbm null when not measured
 */
public record SurveyReading(String bssid, @Nullable Double rangeM, @Nullable Double rssiDbm) {
  public SurveyReading {
    bssid = bssid.toLowerCase(Locale.ROOT);
  }
}
