package dev.forktrail.app.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.feed.Receiver;
import dev.forktrail.app.support.ServerProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the guide's examples as they stand, and plays the warehouse and the receiver between them.
 */
class IntegrationGuideIT {
  private static final Pattern HEADING_OR_EXAMPLE =
      Pattern.compile("(?ms)^#+ ([^\n]+)|^```sh\n(.*?)^```\n```text\n(.*?)^```");
  private static final String FIRST_PALLET = "3174257BF4499602D2000000";
  private static final String FLOUR = "3174257BF4499602D4000000";

  @RegisterExtension final DockExtension dock = new DockExtension();
  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();

  @Test
  void everyExamplePrintsWhatThePageSays() throws Exception {
    String page =
        Files.readString(Path.of(System.getProperty("forktrail.root"), "docs/integration.md"));
    Files.createFile(folder.resolve("state"));
    int examples = 0;
    try (Receiver receiver = new Receiver().start()) {
      variables.put("SITE", dock.site.server().baseUri() + dock.site.path());
      variables.put("ADMIN", "admin:" + ServerProcess.ADMIN_PASSWORD);
      variables.put("RECEIVER", receiver.url());
      for (Matcher part = HEADING_OR_EXAMPLE.matcher(page); part.find(); ) {
        if (part.group(1) == null) {
          assertThat(run(part.group(2))).as(part.group(2)).isEqualTo(part.group(3));
          examples++;
        } else if (part.group(1).equals("Watch the loading")) {
          dock.wheelOut(FIRST_PALLET, FLOUR);
          dock.awaitUntil(() -> dock.site.admin().get("/exceptions").path("items[0]") != null);
        } else if (part.group(1).equals("Verify a delivery")) {
          takeDelivery(receiver);
        }
      }
    }
    assertThat(examples).isPositive().isEqualTo(page.lines().filter("```sh"::equals).count());
  }

  private void takeDelivery(Receiver receiver) {
    await().until(() -> !receiver.calls.isEmpty());
    Receiver.Call call = receiver.calls.get(0);
    variables.put("BODY", call.body());
    for (String header : List.of("ID", "TIMESTAMP", "SIGNATURE")) {
      variables.put(
          "WEBHOOK_" + header, call.headers().firstValue("webhook-" + header).orElseThrow());
    }
  }

  /** Variables and functions carry over from one example to the next, as in a terminal. */
  private String run(String example) throws Exception {
    Path printed = folder.resolve("printed");
    var shell =
        new ProcessBuilder(
                "bash", "-c", "set -a; . ./state\n" + example + "{ export -p; declare -f; } >state")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile());
    shell.environment().keySet().retainAll(Set.of("PATH"));
    shell.environment().putAll(variables);
    Process process = shell.start();
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("%s ends", example).isTrue();
    } finally {
      process.destroy();
    }
    return Files.readString(printed);
  }
}
