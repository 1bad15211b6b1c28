package dev.forktrail.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to run the product: a packaged jar, or without one {@code ./forktrail}. */
public record Product(@Nullable Path jar, List<String> javaOptions) {
  /**
   * A JVM starts sooner without the optimising compiler and the verifier, and on Linux's huge
   * pages.
   */
  public static final List<String> QUICK_START =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-PrintWarnings",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          "-Xlog:pagesize=off");

  /** The jar that the build has packaged, with the JVM that starts soonest. For tests. */
  public static Product packaged() {
    String built =
        System.getProperty("forktrail.root") + "/backend/app/target/quarkus-app/quarkus-run.jar";
    return new Product(Path.of(System.getProperty("forktrail.jar", built)), QUICK_START);
  }

  /** It sees none of a developer's own settings, which may name a real database. */
  public ProcessBuilder command(Map<String, String> environment, String... arguments) {
    List<String> options = new ArrayList<>(javaOptions);
    // A compiler thread that ends would take its count of CPU time with it.
    options.add("-XX:-UseDynamicNumberOfCompilerThreads");
    List<String> command = new ArrayList<>();
    if (jar == null) {
      command.add(System.getProperty("forktrail.root", ".") + "/forktrail");
    } else {
      command.add(System.getProperty("java.home") + "/bin/java");
      command.addAll(options);
      command.addAll(List.of("-jar", jar.toString()));
    }
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(setting -> setting.startsWith("FORKTRAIL_"));
    builder.environment().putAll(environment);
    builder.environment().put("JAVA_OPTS", String.join(" ", options));
    return builder;
  }

  /** Runs a command to its end, and returns what it printed. */
  public String run(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    Process process = command(environment, arguments).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(arguments[0] + " failed: " + output);
    }
    return output;
  }
}
