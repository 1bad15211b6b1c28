package dev.forktrail.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.service.api.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A backup that {@link StoredSetMaker} wrote, and what the server answered at that time. */
final class StoredSet {
  static final Path FOLDER =
      Path.of(System.getProperty("forktrail.root"), "backend/app/src/test/stored");
  static final Path BACKUP = FOLDER.resolve("backup.zip");
  static final Path ANSWERS = FOLDER.resolve("answers.json.gz");

  /** The simulated warehouse. */
  static final String WAREHOUSE = "demo";

  /** Two sites with the model of SmallSite. Only the first has learned a calibration. */
  static final String TAUGHT = "taught";

  static final String UNTAUGHT = "untaught";

  private StoredSet() {}

  /** By the path that was asked for. */
  static JsonNode answers() throws IOException {
    try (var text = new GZIPInputStream(Files.newInputStream(ANSWERS))) {
      return Json.read(new String(text.readAllBytes(), UTF_8), JsonNode.class);
    }
  }

  static JsonNode ask(ServerProcess server, String path) {
    return Json.read(
        server.admin().accept("*/*").get(path).then().statusCode(200).extract().asString(),
        JsonNode.class);
  }

  /** Whether all that was there still is. Objects may have gained fields, and lists items. */
  static boolean holds(JsonNode now, JsonNode stored) {
    if (stored.isObject()) {
      return stored.properties().stream()
          .allMatch(field -> holds(now.path(field.getKey()), field.getValue()));
    }
    if (stored.isArray()) {
      int found = 0;
      for (JsonNode item : now) {
        found += found < stored.size() && holds(item, stored.get(found)) ? 1 : 0;
      }
      return now.isArray() && found == stored.size();
    }
    return now.equals(stored);
  }
}
