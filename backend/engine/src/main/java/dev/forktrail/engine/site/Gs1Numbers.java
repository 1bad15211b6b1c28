package dev.forktrail.engine.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The site's GS1 identity.
 *
 * @param companyPrefixes tell where an SSCC or GLN splits, which its digits alone do not
 * @param gln the 13-digit Global Location Number of the site as a whole
 * @param locations numbers for single zones and gates
 */
public record Gs1Numbers(
    List<String> companyPrefixes, @Nullable String gln, List<Location> locations) {
  /** The number of the zone or gate with this id. */
  public record Location(String place, String gln, @Nullable String extension) {}

  public Gs1Numbers {
    companyPrefixes = List.copyOf(companyPrefixes);
    locations = List.copyOf(locations);
  }
}
