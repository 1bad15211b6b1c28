package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  @TempDir Path data;

  @Test
  void printsASignInThatWorksAndKeepsPalletsAndCrossingsOverARestart() {
    List<String> crossings;
    List<String> pallets;
    try (var demo = ServerProcess.demo(data, 8)) {
      assertThat(demo.log()).doesNotContain(ServerProcess.ADMIN_PASSWORD);
      crossings =
          await()
              .atMost(PATIENCE)
              .until(() -> all(demo::admin, "crossings", "id"), l -> !l.isEmpty());
      pallets = all(demo::admin, "pallets", "sscc");
      assertThat(pallets).isNotEmpty();
    }

    var noPassword = Map.of("FORKTRAIL_ADMIN_PASSWORD", "");
    try (var demo = new ServerProcess("demo", data, noPassword).start()) {
      String printed =
          demo.log().replaceAll("(?s).*Sign in as admin with the password (\\S+).*", "$1");
      assertThat(data.resolve("demo-password")).hasContent(printed);
      Supplier<RequestSpecification> admin =
          () -> demo.anonymous().auth().preemptive().basic("admin", printed);

      List<String> atRestart = all(admin, "crossings", "id");
      assertThat(atRestart).containsAll(crossings);
      assertThat(all(admin, "pallets", "sscc")).containsAll(pallets);
      await().atMost(PATIENCE).until(() -> all(admin, "crossings", "id").size() > atRestart.size());

      demo.stop();
      assertThat(demo.log()).doesNotContain("ERROR", "Exception");
    }
  }

  @Test
  void leavesTheAdminOfAServersDataFolderAlone() throws IOException {
    Files.createDirectory(data.resolve("postgres"));
    assertThat(Jar.run("demo", "--port", "0", "--data", data.toString()).failureLine())
        .contains("not made by the demo");
    assertThat(data.resolve("demo-password")).doesNotExist();
  }

  private static List<String> all(Supplier<RequestSpecification> user, String list, String field) {
    var values = new ArrayList<String>();
    String cursor = null;
    do {
      var request = user.get().queryParam("limit", 1000);
      var page =
          (cursor == null ? request : request.queryParam("cursor", cursor))
              .get("/api/v1/sites/demo/" + list)
              .then()
              .statusCode(200)
              .extract()
              .jsonPath();
      values.addAll(page.getList("items." + field, String.class));
      cursor = page.getString("next");
    } while (cursor != null);
    return values;
  }
}
