package dev.forktrail.benchmarks.server;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The CPU seconds that a server has used so far, by process or thread. It needs Linux. */
public record CpuTime(
    double clockS, double javaS, Map<String, Double> compilersS, Map<String, Double> databaseS) {
  /** In cores. The JIT compiler's work is left out of Java's, as it ends once a server is warm. */
  public record Load(double java, double database, double compiler) {}

  static CpuTime of(ProcessHandle java, ProcessHandle database) throws IOException {
    Map<String, Double> databaseS = new HashMap<>();
    Stream.concat(Stream.of(database), database.descendants())
        .forEach(process -> databaseS.put(Long.toString(process.pid()), seconds(process)));
    return new CpuTime(System.nanoTime() / 1e9, seconds(java), compilers(java), databaseS);
  }

  public Load since(CpuTime before) {
    double spanS = clockS - before.clockS;
    double compiledS = growth(before.compilersS, compilersS);
    return new Load(
        (javaS - before.javaS - compiledS) / spanS,
        growth(before.databaseS, databaseS) / spanS,
        compiledS / spanS);
  }

  private static double growth(Map<String, Double> before, Map<String, Double> after) {
    return after.entrySet().stream()
        .mapToDouble(each -> Math.max(0, each.getValue() - before.getOrDefault(each.getKey(), 0.0)))
        .sum();
  }

  private static double seconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private static Map<String, Double> compilers(ProcessHandle java) throws IOException {
    Map<String, Double> seconds = new HashMap<>();
    try (DirectoryStream<Path> threads =
        Files.newDirectoryStream(Path.of("/proc/" + java.pid() + "/task"))) {
      for (Path thread : threads) {
        try {
          String stat = Files.readString(thread.resolve("stat"));
          if (stat.contains(" CompilerThre")) {
            // After the name come the state and ten other fields, then user and system hundredths.
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            seconds.put(
                thread.toString(),
                (Long.parseLong(fields[11]) + Long.parseLong(fields[12])) / 100.0);
          }
        } catch (IOException unreadable) {
          if (Files.exists(thread)) {
            throw unreadable;
          }
        }
      }
    }
    return seconds;
  }
}
