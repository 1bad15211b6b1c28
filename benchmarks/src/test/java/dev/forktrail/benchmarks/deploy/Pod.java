package dev.forktrail.benchmarks.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.forktrail.benchmarks.server.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An overlay's container as a process on this machine, with folders for volumes. */
final class Pod {
  final int port = Ports.free();
  final Map<String, String> environment;
  private final Installation installation;
  private final Image image;
  private final JsonNode container;
  private final Map<String, String> localWords = new HashMap<>();

  /**
   * @param addresses what each address in the manifests stands for here
   * @param secrets the secrets' values, by key
   */
  Pod(
      Installation installation,
      Image image,
      String overlay,
      Map<String, String> addresses,
      Map<String, String> secrets)
      throws IOException, InterruptedException {
    this.installation = installation;
    this.image = image;
    List<JsonNode> objects = render(installation.release.resolve("deploy/k8s/" + overlay));
    container = only("Deployment", objects).at("/spec/template/spec/containers/0");

    environment = new HashMap<>(image.environment());
    environment.put("FORKTRAIL_HEALTH_PORT", "" + port);
    for (var setting : only("ConfigMap", objects).path("data").properties()) {
      environment.put(setting.getKey(), setting.getValue().asText());
    }
    addresses.forEach(
        (given, local) -> environment.replaceAll((name, value) -> value.replace(given, local)));
    for (JsonNode variable : container.path("env")) {
      JsonNode reference = variable.at("/valueFrom/secretKeyRef");
      if (!reference.path("optional").asBoolean()) {
        environment.put(
            variable.path("name").asText(), secrets.get(reference.path("key").asText()));
      }
    }

    environment.forEach((name, value) -> localWords.put("$(" + name + ")", value));
    localWords.put("0.0.0.0", "127.0.0.1");
    localWords.put(container.at("/ports/0/containerPort").asText(), "" + port);
    for (JsonNode mount : container.path("volumeMounts")) {
      Path folder = installation.newFolder(overlay + "-" + mount.path("name").asText());
      localWords.put(mount.path("mountPath").asText(), folder.toString());
    }
  }

  Running start() throws IOException {
    List<String> arguments = new ArrayList<>();
    container.path("args").forEach(argument -> arguments.add(argument.asText()));
    if (arguments.isEmpty()) {
      arguments.addAll(image.commands().get("CMD"));
    }
    assertThat(arguments)
        .as("it listens on the container's port, for others too, and writes to a volume")
        .contains("0.0.0.0", container.at("/ports/0/containerPort").asText())
        .filteredOn(word -> word.startsWith("/"))
        .isNotEmpty()
        .isSubsetOf(localWords.keySet());
    List<String> command = new ArrayList<>(image.commands().get("ENTRYPOINT"));
    arguments.forEach(word -> command.add(localWords.getOrDefault(word, word)));
    return installation.start(environment, command);
  }

  /** The exit code of the image's health check. */
  int health() throws IOException {
    return installation.start(environment, image.commands().get("HEALTHCHECK")).exitCode();
  }

  List<String> probePaths() {
    return Stream.of("startupProbe", "readinessProbe", "livenessProbe")
        .map(probe -> container.required(probe).requiredAt("/httpGet/path").asText())
        .toList();
  }

  private static List<JsonNode> render(Path overlay) throws IOException, InterruptedException {
    Installation.require("node_modules", "run npm ci, which brings Kustomize");
    String yaml =
        Installation.run(Installation.CHECKOUT + "/deploy/test/render", overlay.toString());
    return new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll();
  }

  private static JsonNode only(String kind, List<JsonNode> objects) {
    var found =
        objects.stream().filter(object -> object.path("kind").asText().equals(kind)).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
