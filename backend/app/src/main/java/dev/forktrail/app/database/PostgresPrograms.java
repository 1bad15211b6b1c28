package dev.forktrail.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs PostgreSQL's own programs, under an account that they accept. */
final class PostgresPrograms {
  private final Path folder;
  private final Path bin;
  private final List<String> accountPrefix;

  private PostgresPrograms(Path folder, Path bin, List<String> accountPrefix) {
    this.folder = folder;
    this.bin = bin;
    this.accountPrefix = accountPrefix;
  }

  static PostgresPrograms installIn(Path folder) throws IOException {
    Path bin = PostgresArchive.unpackOnce(folder).resolve("bin");
    return new PostgresPrograms(folder, bin, PostgresAccount.prepare(folder));
  }

  void run(String program, String... arguments) throws IOException {
    var command = new ArrayList<>(accountPrefix);
    command.add(bin.resolve(program).toString());
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches("PG.*|FORKTRAIL_.*"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    process.getOutputStream().close();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.onExit().join().exitValue() != 0) {
      throw new StartFailure("PostgreSQL's " + program + " failed: " + reasonIn(output));
    }
  }

  /** Whether this process is a PostgreSQL unpacked in this folder, by any release. */
  boolean isRunningAs(long pid) {
    return ProcessHandle.of(pid)
        .map(ProcessHandle::info)
        .flatMap(info -> info.command().or(info::commandLine))
        .filter(command -> command.startsWith(folder + "/"))
        .isPresent();
  }

  /** The line of a program's output or log that says what went wrong. */
  static String reasonIn(byte[] output) {
    List<String> lines = new String(output, UTF_8).strip().lines().toList();
    return lines.stream()
        .filter(line -> line.matches(".*(FATAL|PANIC|error).*"))
        .findFirst()
        .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(lines.size() - 1));
  }
}
