package dev.forktrail.service.wifi;

import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.survey.CoverageMap;
import dev.forktrail.engine.tracking.LearnedBias;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.site.AccessPointView;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of a site's access points without a survey. */
@Singleton
public class WifiPlans {
  /** An access point with its health, and its bias once the fleet has learned one. */
  public record Standing(AccessPointView accessPoint, @Nullable LearnedBias bias) {}

  private record Mapped(SiteModel model, List<AccessPoint> working, CoverageMap map) {}

  private final Sites sites;
  private final AccessPointHealth health;
  private final Calibration calibration;
  private final Map<String, Mapped> latest = new ConcurrentHashMap<>();

  WifiPlans(Sites sites, AccessPointHealth health, Calibration calibration) {
    this.sites = sites;
    this.health = health;
    this.calibration = calibration;
  }

  public List<Standing> accessPoints(String site) {
    SiteModel model = sites.require(site);
    Map<String, LearnedBias> biases = calibration.biases(site, model);
    return health.viewsOf(site, model.accessPoints()).stream()
        .map(view -> new Standing(view, biases.get(view.bssid())))
        .toList();
  }

  /** Counts only on access points that are healthy now. */
  public CoverageMap coverage(String site) {
    SiteModel model = sites.require(site);
    List<AccessPoint> working =
        health.viewsOf(site, model.accessPoints()).stream()
            .filter(view -> view.health() == Health.OK)
            .map(view -> new AccessPoint(view.bssid(), view.position(), view.heightM()))
            .toList();
    Mapped known = latest.get(site);
    if (known == null || !known.model.equals(model) || !known.working.equals(working)) {
      known = new Mapped(model, working, CoverageMap.of(model, working));
      latest.put(site, known);
    }
    return known.map;
  }
}
