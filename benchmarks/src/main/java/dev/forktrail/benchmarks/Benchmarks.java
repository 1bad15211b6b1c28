package dev.forktrail.benchmarks;

import dev.forktrail.benchmarks.cluster.ClusterCheck;
import dev.forktrail.benchmarks.crash.CrashCheck;
import dev.forktrail.benchmarks.crash.verify.CrashVerify;
import dev.forktrail.benchmarks.dashboard.DashboardCheck;
import dev.forktrail.benchmarks.gate.GateCheck;
import dev.forktrail.benchmarks.llrp.Fuzz;
import dev.forktrail.benchmarks.load.LoadCheck;
import dev.forktrail.benchmarks.shift.ShiftCheck;
import dev.forktrail.benchmarks.stock.StockCheck;
import dev.forktrail.benchmarks.track.NearMissCheck;
import dev.forktrail.benchmarks.track.TrackCheck;
import dev.forktrail.benchmarks.wizard.WizardCheck;
import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine;

/** Runs a check by its name, and hands any other command line to JMH. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    Object named =
        switch (args.length == 0 ? "" : args[0]) {
          case "gate-check" -> new GateCheck();
          case "stock-check" -> new StockCheck();
          case "track-check" -> new TrackCheck();
          case "shift-check" -> new ShiftCheck();
          case "near-miss-check" -> new NearMissCheck();
          case "dashboard-check" -> new DashboardCheck();
          case "load-check" -> new LoadCheck();
          case "crash-check" -> new CrashCheck();
          case "cluster-check" -> new ClusterCheck();
          case "crash-verify" -> new CrashVerify();
          case "fuzz" -> new Fuzz();
          case "wizard-check" -> new WizardCheck();
          default -> null;
        };
    if (named != null) {
      CommandLine check = new CommandLine(named).setCaseInsensitiveEnumValuesAllowed(true);
      System.exit(check.execute(Arrays.copyOfRange(args, 1, args.length)));
    }
    org.openjdk.jmh.Main.main(args);
  }
}
