package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.site.Gate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Test drives of one forklift through one gate.
 *
 * @param gate with its antennas as mounted; which way they lean need not be right
 * @param tags the forklift's own
 * @param powerDbm the transmit power during the drives, if known
 * @param mostPowerDbm the reader's highest, if known
 */
public record Trial(
    Gate gate,
    List<String> tags,
    @Nullable Double powerDbm,
    @Nullable Double mostPowerDbm,
    List<Drive> drives) {
  public static final int DRIVES_EACH_WAY = 2;

  public Trial {
    tags = List.copyOf(tags);
    drives = List.copyOf(drives);
  }

  public Assessment assess() {
    return new Assessor(this).run();
  }
}
