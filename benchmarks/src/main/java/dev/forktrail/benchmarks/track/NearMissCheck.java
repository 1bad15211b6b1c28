package dev.forktrail.benchmarks.track;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Pose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores the near misses that the engine finds from phones in the simulator's ordinary traffic. */
@Command(
    name = "near-miss-check",
    description = "Scores near misses in ordinary simulated traffic against true paths.",
    showDefaultValues = true)
public final class NearMissCheck implements Callable<Integer> {
  private static final int LONGEST_S = 3600;

  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds traffic and radio.")
  private long seed = 1;

  @Option(names = "--duration", paramLabel = "S", description = "Simulated seconds of work.")
  private int durationS = 600;

  @Option(names = "--list", description = "Prints each true conflict and each report.")
  private boolean list;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    if (durationS < 1 || durationS > LONGEST_S) {
      throw new ParameterException(spec.commandLine(), "--duration must be from 1 to " + LONGEST_S);
    }
    Scenario usual = Scenario.DEFAULT;
    var world =
        new SteppedWorld(new Scenario(seed, usual.forklifts(), usual.gates(), usual.band()));
    SiteModel site = SimulatedSite.parse(world.siteJson());
    SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
    engine.configure(site);
    List<List<Pose>> poses = new ArrayList<>();
    List<NearMiss> reported = new ArrayList<>();
    for (int sequence = 1; world.nowS() < durationS; sequence++) {
      var frame = new Frame(site, sequence * Frame.LENGTH_S, true);
      while (world.nowS() < frame.endS) {
        if (world.nowS() > poses.size() * TrueConflicts.STEP_S - 1e-6) {
          poses.add(world.fleet().stream().map(each -> each.pose(world.nowS())).toList());
        }
        world.tick(frame);
      }
      for (int i = 0; i < frame.phones.size(); i++) {
        Source phone = Source.phone(site.forklifts().get(i).id());
        note(
            engine.apply(
                new ObservationBatch(phone, "shift", sequence, frame.endS, frame.phones.get(i))),
            reported);
      }
      note(engine.apply(new Tick(frame.endS)), reported);
    }
    note(engine.apply(new Tick(durationS + 60)), reported);
    print(new TrueConflicts(site, poses).all(), reported);
    return 0;
  }

  private static void note(List<Event> events, List<NearMiss> reported) {
    events.stream()
        .filter(NearMiss.class::isInstance)
        .map(NearMiss.class::cast)
        .forEach(reported::add);
  }

  private void print(List<TrueConflicts.Found> truth, List<NearMiss> reported) {
    var out = spec.commandLine().getOut();
    Predicate<TrueConflicts.Found> found = one -> reported.stream().anyMatch(one::matches);
    Predicate<NearMiss> real = miss -> truth.stream().anyMatch(one -> one.matches(miss));
    if (list) {
      truth.forEach(one -> out.println((found.test(one) ? "found  " : "missed ") + one));
      reported.forEach(miss -> out.println((real.test(miss) ? "real   " : "false  ") + miss));
    }
    List<TrueConflicts.Found> severe =
        truth.stream().filter(one -> one.timeToCollisionS() < 1.5).toList();
    out.println(
        "True conflicts: " + truth.size() + ", found: " + truth.stream().filter(found).count());
    out.println(
        "Severe ones: " + severe.size() + ", found: " + severe.stream().filter(found).count());
    out.println(
        "Reported: " + reported.size() + ", real: " + reported.stream().filter(real).count());
    List<NearMiss> called =
        reported.stream().filter(miss -> miss.severity() == NearMiss.Severity.SEVERE).toList();
    out.println(
        "Reported as severe: "
            + called.size()
            + ", truly severe: "
            + called.stream()
                .filter(miss -> severe.stream().anyMatch(one -> one.matches(miss)))
                .count());
    out.flush();
  }
}
