package dev.forktrail.service.edge;

import dev.forktrail.engine.site.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a check-in.
 *
 * @param receivedS the server's clock when it took the request
 * @param answeredS and when it had the answer
 * @param settings absent if the agent has them already
 */
public record Orders(
    double receivedS, double answeredS, @Nullable Settings settings, List<Watch> watches) {
  /** The readers in service. */
  public record Settings(String digest, List<ReaderSetting> readers) {
    public static final Settings NONE = new Settings("", List.of());
  }

  /** A page wants a reader's reads as they come. */
  public record Watch(String id, Reader reader, @Nullable Double powerDbm) {}
}
