package dev.forktrail.benchmarks.stock;

import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Times look-ups, searches and pages of the feed over HTTP. It fails if one kind is too slow. */
@Command(
    name = "stock-check",
    description = "Times look-ups, searches and pages of the feed on a large stock.",
    showDefaultValues = true,
    sortOptions = false)
public final class StockCheck implements Callable<Integer> {
  static final String SITE = "bench";

  private static final double TARGET_MS = 50;
  private static final int WARM_UP = 100;
  private static final String MODEL =
      """
      {"name": "Bench", "timeZone": "UTC", "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"},
        {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}]}""";

  @Spec private CommandSpec spec;

  @Option(names = "--pallets", paramLabel = "N", description = "Stored, with ten events for each.")
  private int pallets = 1_000_000;

  @Option(names = "--requests", paramLabel = "N", description = "Timed of each kind.")
  private int requests = 300;

  @Option(names = "--jar", paramLabel = "FILE", description = "The server, instead of ./forktrail.")
  private @Nullable Path jar;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    if (pallets < 2_000 || pallets > 10_000_000 || requests < 20 || requests > 1_000) {
      throw new ParameterException(
          spec.commandLine(), "--pallets is 2000 to 10000000, and --requests is 20 to 1000");
    }
    try (var server = new TrialServer(jar)) {
      server.send("PUT", SITE, MODEL);
      server.callWith(server.issueToken(SITE, Map.of("name", "WMS", "purpose", "INTEGRATION")));
      List<Probe.Sample> samples = fill(server);
      System.out.printf(
          Locale.ROOT, "%-24s %9s %9s %9s%n", "Request, ms", "median", "95%", "slowest");
      double worstMs = 0;
      for (Probe probe : Probe.ALL) {
        double[] ms = sortedTimesMs(server, probe, samples);
        double highMs = ms[(int) Math.ceil(0.95 * ms.length) - 1];
        System.out.printf(
            Locale.ROOT,
            "%-24s %9.1f %9.1f %9.1f%n",
            probe.name(),
            ms[ms.length / 2],
            highMs,
            ms[ms.length - 1]);
        worstMs = Math.max(worstMs, highMs);
      }
      System.out.printf(
          Locale.ROOT,
          "The target of %.0f ms at 95%% is %s%n",
          TARGET_MS,
          worstMs < TARGET_MS ? "met" : "missed");
      return worstMs < TARGET_MS ? 0 : 1;
    }
  }

  private List<Probe.Sample> fill(TrialServer server) throws IOException, SQLException {
    try (Connection database = server.connect()) {
      long startNs = System.nanoTime();
      var fill = new Fill(database);
      fill.write(pallets);
      int events = pallets * Fill.EVENTS_PER_PALLET;
      System.out.printf(
          Locale.ROOT,
          "Stored %,d pallets and %,d events in %.0f s%n",
          pallets,
          events,
          (System.nanoTime() - startNs) / 1e9);
      var random = new Random(1);
      return fill
          .run(
              "select concat_ws(';', sscc, article, lot) from pallet order by hashtext(sscc) limit "
                  + (WARM_UP + requests))
          .stream()
          .map(row -> row.split(";", -1))
          .map(
              row ->
                  new Probe.Sample(
                      row[0], row[1], row[2], (long) random.nextInt(events - 1_000) << 20))
          .toList();
    }
  }

  /** Each request is about another pallet or event, and a wrong answer ends the run. */
  private static double[] sortedTimesMs(TrialServer server, Probe probe, List<Probe.Sample> samples)
      throws IOException, InterruptedException {
    double[] ms = new double[samples.size()];
    for (int i = 0; i < ms.length; i++) {
      Probe.Call call = probe.call().apply(samples.get(i));
      long startNs = System.nanoTime();
      String answer = server.send("GET", SITE + call.path(), "");
      ms[i] = (System.nanoTime() - startNs) / 1e6;
      if (!answer.contains(call.expected())) {
        throw new IOException(call.path() + " gave an answer without " + call.expected());
      }
    }
    return Arrays.stream(ms).skip(WARM_UP).sorted().toArray();
  }
}
