package dev.forktrail.service.load;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.forklift.UploadCheck;
import dev.forktrail.service.occupancy.FreeSlots;
import dev.forktrail.service.occupancy.Suggestion;
import dev.forktrail.service.pallet.PalletFilter;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.pallet.Ssccs;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells what a forklift carries, and takes reports of its loading and unloading. */
@Singleton
public class Loads {
  private static final int MOST_SCANNED = 20;

  /** Keeps a sender's numbering of loads apart from its numbering of fixes. */
  private static final String STREAM_PREFIX = "load:";

  private final Sites sites;
  private final Pallets pallets;
  private final FreeSlots freeSlots;
  private final Engines engines;

  Loads(Sites sites, Pallets pallets, FreeSlots freeSlots, Engines engines) {
    this.sites = sites;
    this.pallets = pallets;
    this.freeSlots = freeSlots;
    this.engines = engines;
  }

  /** The suggested slot takes the whole load if any does, and lies in the zone if one is given. */
  public LoadView of(String site, String forklift, @Nullable String zone) {
    Optional<Point> place = freeSlots.placeOf(site, forklift);
    List<PalletView> load =
        pallets.list(site, PalletFilter.carriedBy(forklift), "", Integer.MAX_VALUE);
    if (load.isEmpty() || place.isEmpty()) {
      return new LoadView(forklift, load, null);
    }
    Optional<Suggestion> whole = freeSlots.nearest(site, place.get(), zone, load.size());
    Optional<Suggestion> best =
        whole.isEmpty() && load.size() > 1 ? freeSlots.nearest(site, place.get(), zone, 1) : whole;
    return new LoadView(forklift, load, best.orElse(null));
  }

  /** Returns once its effect is saved. A repeated sequence number has none. */
  public void report(String site, String forklift, LoadReport report) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    double nowS = Times.nowS();
    var check = new UploadCheck(nowS, report.stream(), report.sequence());
    double timeS = report.time() == null ? nowS : check.timeS(report.time(), "/time");
    check.refuseIfFaulty();
    var change =
        new LoadChange(
            timeS, report.loaded(), Ssccs.parseAll("/pallets", MOST_SCANNED, report.pallets()));
    engines.submit(
        site,
        new ObservationBatch(
            Source.system(forklift),
            STREAM_PREFIX + report.stream(),
            report.sequence(),
            nowS,
            List.of(change)));
  }
}
