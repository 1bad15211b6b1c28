package dev.forktrail.benchmarks.load;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server's memory, from its collector's log and from Linux. */
final class Memory implements AutoCloseable {
  private static final Pattern PAUSE =
      Pattern.compile("Pause (\\w+) .*?(\\d+)M->(\\d+)M\\(\\d+M\\) ([\\d.]+)ms");

  record Pause(boolean full, int beforeMb, int afterMb, double ms) {}

  private final Path log = Files.createTempFile("forktrail-gc", ".log");

  Memory() throws IOException {}

  String javaOption() {
    return "-Xlog:gc:file=" + log + "::filecount=0";
  }

  /** All so far, oldest first. */
  List<Pause> pauses() throws IOException {
    List<Pause> pauses = new ArrayList<>();
    for (Matcher line = PAUSE.matcher(Files.readString(log)); line.find(); ) {
      pauses.add(
          new Pause(
              line.group(1).equals("Full"),
              Integer.parseInt(line.group(2)),
              Integer.parseInt(line.group(3)),
              Double.parseDouble(line.group(4))));
    }
    return pauses;
  }

  /** Forces a full collection, whose pause delays positions like any other. */
  int liveMb(ProcessHandle java) throws IOException, InterruptedException {
    String jcmd = System.getProperty("java.home") + "/bin/jcmd";
    var collect = new ProcessBuilder(jcmd, Long.toString(java.pid()), "GC.run");
    if (collect.redirectOutput(Redirect.DISCARD).start().waitFor() != 0) {
      throw new IOException("jcmd could not reach the server");
    }
    List<Pause> full = pauses().stream().filter(Pause::full).toList();
    return full.get(full.size() - 1).afterMb;
  }

  static long residentMb(ProcessHandle process) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }

  @Override
  public void close() throws IOException {
    Files.delete(log);
  }
}
