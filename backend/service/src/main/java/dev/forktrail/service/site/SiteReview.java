package dev.forktrail.service.site;

import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SiteWarnings;
import java.util.List;

/**
 * What the checks say of a model. Faults keep it from being saved, and warnings do not.
 *
 * @param faults the first {@value #MOST_LISTED} of {@code faultCount}; warnings likewise
 */
public record SiteReview(
    int faultCount, List<SiteFault> faults, int warningCount, List<SiteFault> warnings) {
  private static final int MOST_LISTED = 200;

  public static SiteReview of(SiteModel model) {
    List<SiteFault> faults = SiteCheck.faultsOf(model);
    List<SiteFault> warnings = SiteWarnings.of(model);
    return new SiteReview(
        faults.size(),
        faults.stream().limit(MOST_LISTED).toList(),
        warnings.size(),
        warnings.stream().limit(MOST_LISTED).toList());
  }
}
