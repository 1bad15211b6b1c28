package dev.forktrail.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.ServerProcess;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookRestartIT {
  @Test
  void aReceiverThatIsDownAcrossACrashThenGetsEveryEventInOrder(@TempDir Path data)
      throws Exception {
    try (ServerProcess server = ServerProcess.serve(data);
        Receiver receiver = new Receiver().start()) {
      FeedSite site = FeedSite.on(server);
      site.allow("127.0.0.1");
      String hook = site.subscribe(receiver);
      site.write("1");
      await()
          .until(() -> site.eventIds().contains(site.admin().get(hook).<String>path("position")));

      receiver.close();
      site.write("2", "3");
      await().until(() -> site.admin().get(hook).<Integer>path("failedAttempts") > 0);
      server.kill();
      server.start();
      site.write("4", "5");
      receiver.start();

      receiver.awaitLots("1", "2", "3", "4", "5");
      assertThat(receiver.awaitEvents(5))
          .map(event -> event.get("id").asText())
          .isEqualTo(site.eventIds());
    }
  }
}
