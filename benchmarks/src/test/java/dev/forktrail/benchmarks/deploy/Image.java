package dev.forktrail.benchmarks.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The Dockerfile's last stage, with its files copied from the archive into a folder. */
record Image(Path root, Map<String, String> environment, Map<String, List<String>> commands) {
  static Image layOut(Path release, Path root) throws IOException, InterruptedException {
    var image = new Image(root, new HashMap<>(), new HashMap<>());
    String dockerfile = Files.readString(release.resolve("Dockerfile"));
    String stage = dockerfile.substring(dockerfile.lastIndexOf("\nFROM "));
    assertThat(stage).containsPattern("\nUSER [1-9]");
    for (MatchResult copy : find("COPY --from=build /src/(\\S+) /(\\S+)", stage)) {
      Path target = root.resolve(copy.group(2));
      Files.createDirectories(target.getParent());
      Installation.run("cp", "-Rp", release.resolve(copy.group(1)).toString(), target.toString());
    }
    for (MatchResult variable : find("ENV (\\w+)=\"(.*)\"", stage)) {
      image.environment.put(variable.group(1), variable.group(2));
    }
    for (MatchResult command : find("(ENTRYPOINT|CMD|HEALTHCHECK) [^\\[]*(\\[.*])", stage)) {
      String[] words = new ObjectMapper().readValue(command.group(2), String[].class);
      words[0] = words[0].replaceFirst("^/", root + "/");
      image.commands.put(command.group(1), List.of(words));
    }
    return image;
  }

  private static List<MatchResult> find(String instruction, String stage) {
    return Pattern.compile("(?m)^" + instruction + "$").matcher(stage).results().toList();
  }
}
