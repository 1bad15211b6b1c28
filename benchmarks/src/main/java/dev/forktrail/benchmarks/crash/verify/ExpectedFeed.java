package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.service.api.Json;
import dev.forktrail.service.storage.Times;
import java.util.Locale;

/** The events that the feed should hold. */
final class ExpectedFeed {
  final Rows rows = new Rows("event", "id");

  /** The type is a subject and a constant's or plain word, as in {@code crossing.in}. */
  void add(long id, String subject, Object word, double timeS, Object data) {
    rows.at(id)
        .set("type", subject + "." + word.toString().toLowerCase(Locale.ROOT))
        .set("time", Times.instant(timeS))
        .set("data", Rows.parsed(Json.write(data)));
  }
}
