package dev.forktrail.benchmarks.llrp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs Jazzer on {@link DecoderTarget}, in a process of its own for the sake of a small heap. */
@Command(
    name = "fuzz",
    description = "Fuzzes the LLRP frame and report decoder; fails on the first finding.",
    showDefaultValues = true)
public final class Fuzz implements Callable<Integer> {
  /** Enough to make the frame decoder's buffer grow twice. */
  private static final int MOST_INPUT_BYTES = 40_000;

  @Option(names = "--duration", paramLabel = "S", description = "Seconds to run for.")
  private int durationS = 600;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("forktrail-fuzz");
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    List<byte[]> seeds = Messages.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Files.write(corpus.resolve("seed-large"), Messages.impinjReport(600));
    int exitCode =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + DecoderTarget.class.getName(),
                "--instrumentation_includes=dev.forktrail.llrp.**",
                "--reproducer_path=" + folder,
                "--coverage_report=" + folder.resolve("coverage.txt"),
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + Math.max(1, durationS),
                "-max_len=" + MOST_INPUT_BYTES,
                "-timeout=10",
                "-use_value_profile=1",
                "-print_final_stats=1",
                corpus.toString())
            .inheritIO()
            .start()
            .waitFor();
    System.out.println((exitCode == 0 ? "No finding" : "Failed") + "; see " + folder);
    return exitCode;
  }
}
