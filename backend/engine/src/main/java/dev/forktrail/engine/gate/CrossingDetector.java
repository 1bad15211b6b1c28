package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.util.List;

/** Watches all gates of a site. */
public interface CrossingDetector extends Snapshotted {
  void configure(SiteModel site);

  /**
   * Takes a reader's next reads, in any order, and returns the crossings that they settle.
   *
   * @param watermarkS the reader has reported all that it saw up to this time
   */
  List<Crossing> accept(String readerId, List<TagRead> reads, double watermarkS);
}
