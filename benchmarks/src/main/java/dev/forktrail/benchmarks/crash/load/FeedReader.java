package dev.forktrail.benchmarks.crash.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forktrail.benchmarks.crash.ledger.Ledger;
import dev.forktrail.benchmarks.crash.ledger.Note;
import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;

/** Follows a site's feed from where it left off, and notes every event as it was first seen. */
final class FeedReader {
  final AtomicInteger crossings = new AtomicInteger();
  private final SiteClient client;
  private final Ledger ledger;
  private String after = "0";

  FeedReader(SiteClient client, Ledger ledger) {
    this.client = client;
    this.ledger = ledger;
  }

  void readToTheEnd() throws IOException, InterruptedException {
    JsonNode page;
    do {
      page = client.get("/events?after=" + after);
      for (JsonNode event : page.path("items")) {
        String type = event.path("type").asText();
        Instant time = Instant.parse(event.path("time").asText());
        String digest = Note.digest(type, time, event.path("data"));
        ledger.add(Note.Kind.SEEN, client.site, event.path("id").asText(), digest);
        crossings.addAndGet(type.startsWith("crossing.") ? 1 : 0);
      }
      after = page.path("resume").asText(after);
    } while (page.hasNonNull("next"));
  }
}
