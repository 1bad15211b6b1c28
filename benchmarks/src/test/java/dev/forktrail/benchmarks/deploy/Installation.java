package dev.forktrail.benchmarks.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.forktrail.app.BuildInfo;
import dev.forktrail.benchmarks.server.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The release archive unpacked read-only, a JRE, and a user who is not root to run them. */
final class Installation {
  static final Path CHECKOUT = Path.of(System.getProperty("forktrail.root"));
  private static final String JRE_MODULES =
      "java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.management,jdk.naming.dns,jdk.net,jdk.unsupported,jdk.zipfs";
  private static final String QUICK_START = String.join(" ", Product.QUICK_START);

  final Path release;
  private final Path folder;

  Installation(Path folder) throws IOException, InterruptedException {
    String name = "forktrail-" + BuildInfo.version();
    Path archive = require("target/" + name + ".tar.gz", "build without -Darchive.skip");
    this.folder = folder;
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path parent = newFolder("un packed");
    release = parent.resolve(name);
    run("tar", "-xzf", archive.toString(), "-C", parent.toString());
    run("chmod", "-R", "a-w", release.toString());
    String jlink = System.getProperty("java.home") + "/bin/jlink";
    run(
        jlink,
        "-J-XX:TieredStopAtLevel=1",
        "--add-modules",
        JRE_MODULES,
        "--output",
        folder + "/jre");
  }

  /** A file of the checkout without which the test is skipped, except in CI. */
  static Path require(String path, String remedy) {
    Path file = CHECKOUT.resolve(path);
    assumeTrue(Files.exists(file) || System.getenv("CI") != null, path + " is missing; " + remedy);
    return file;
  }

  /** A folder that any user may write to. */
  Path newFolder(String name) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectories(folder.resolve(name)),
        PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  /** Starts a command with only these variables and the JRE; as {@code nobody} if we are root. */
  Running start(Map<String, String> environment, List<String> command) throws IOException {
    List<String> words = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      words.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
    }
    words.addAll(command);
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", folder + "/jre/bin:/usr/bin:/bin");
    builder.environment().put("JDK_JAVA_OPTIONS", QUICK_START);
    builder.environment().putAll(environment);
    return new Running(builder, Files.createTempFile(folder, "output", ".log"));
  }

  static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
