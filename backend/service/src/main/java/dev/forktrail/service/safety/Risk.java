package dev.forktrail.service.safety;

import dev.forktrail.service.activity.Traffic;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Where near misses are frequent for the distance driven. Dismissed ones are left out. */
@Singleton
public class Risk {
  /** The centre of a cell of {@link Traffic}, and its shrunk rate of near misses. */
  public record Cell(double x, double y, double perKm) {}

  private final Counts counts;
  private final Traffic traffic;

  Risk(Counts counts, Traffic traffic) {
    this.counts = counts;
    this.traffic = traffic;
  }

  /** Cells without risk are left out. */
  public List<Cell> between(String site, Instant from, Instant to) {
    return grid(site, from, to).cells();
  }

  RiskGrid grid(String site, Instant from, Instant to) {
    return new RiskGrid(counts.bySquare(site, from, to), traffic.between(site, from, to));
  }
}
