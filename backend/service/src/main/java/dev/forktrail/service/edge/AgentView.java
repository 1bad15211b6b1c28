package dev.forktrail.service.edge;

import dev.forktrail.llrp.ReaderStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The edge agent that has a site's readers.
 *
 * @param name its token's
 * @param heard its last check-in
 * @param condition as of then
 */
public record AgentView(String name, Instant heard, boolean silent, CheckIn.Condition condition) {
  /** What the agent last said of a reader, unless that is too old to believe. */
  public ReaderStatus statusOf(String reader) {
    return silent
        ? ofSilence()
        : condition.readers().stream()
            .filter(each -> each.reader().equals(reader))
            .map(CheckIn.OfReader::status)
            .findFirst()
            .orElse(ReaderStatus.of(ReaderStatus.State.CONNECTING, "Waiting for the edge agent"));
  }

  public ReaderStatus ofSilence() {
    return ReaderStatus.failed(
        ReaderStatus.Cause.AGENT_SILENT,
        "The edge agent '%s' has been silent since %s"
            .formatted(name, heard.truncatedTo(ChronoUnit.SECONDS)));
  }
}
