package dev.forktrail.ui.replay;

import dev.forktrail.service.activity.Playback;
import dev.forktrail.ui.period.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** One stretch to play. The browser asks for its parts by number, so it can get nothing else. */
record Reel(
    Period period,
    List<String> forklifts,
    boolean named,
    int windowS,
    List<Playback.Layout> layouts) {
  String label(String forklift) {
    return named ? forklift : letters(forklifts.indexOf(forklift));
  }

  boolean hasWindow(int index) {
    return index >= 0 && (double) index * windowS <= secondsTo(period.to());
  }

  double secondsTo(Instant time) {
    return Duration.between(period.from(), time).toMillis() / 1e3;
  }

  /** A to Z, then AA. */
  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }
}
