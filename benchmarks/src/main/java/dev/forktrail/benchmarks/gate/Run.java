package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scenario through LLRP and the site engine, with each verdict laid beside the truth. */
final class Run {
  /** Long enough for a pass that was left undecided to close. */
  private static final int AFTERMATH_S = 30;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  final String name;
  final List<Case> cases = new ArrayList<>();

  /** Verdicts that concern no visit at all. */
  final List<Verdict> baseless = new ArrayList<>();

  /** From a forklift's last read to its verdict, for the passes that were judged right. */
  final List<Double> delaysS = new ArrayList<>();

  long reads;
  long engineCpuNs;
  private final SiteEngine engine;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Map<String, String> gateOfReader = new HashMap<>();
  private final Hearings hearings = new Hearings();

  /** Runs until so many passes have crossed, and those under way have ended too. */
  Run(Scenario scenario, int passes, CrossingDetector detector, @Nullable Path recordings)
      throws IOException {
    String kind = scenario.manoeuvres() ? "-manoeuvres" : "-warehouse";
    name = scenario.band().name().toLowerCase(Locale.ROOT) + kind;
    engine = new SiteEngine(detector, new FleetTracker(1), new MemoryPalletStore());
    Path folder = recordings == null ? null : recordings.resolve(name);
    try (LlrpSite site = new LlrpSite(scenario, folder == null ? null : folder.resolve("truth"));
        ReadsLog log = folder == null ? null : new ReadsLog(folder, site)) {
      engine.configure(site.model);
      site.model.gates().forEach(gate -> gateOfReader.put(gate.reader(), gate.id()));

      int crossed = 0;
      for (int restS = 0; restS < AFTERMATH_S; restS += site.readers.isAtRest() ? 1 : 0) {
        take(site.step(), log);
        while (cases.size() < site.passes.size()) {
          Case visit = Case.of(site.passes.get(cases.size()));
          cases.add(visit);
          crossed += visit.crosses() ? 1 : 0;
        }
        if (crossed >= passes) {
          site.readers.windDown();
        }
      }
    }
    verdicts.forEach(this::assign);
    cases.forEach(this::timeVerdict);
  }

  private void take(List<LlrpSite.Arrival> arrivals, @Nullable ReadsLog log) {
    long startNs = THREADS.getCurrentThreadCpuTime();
    for (LlrpSite.Arrival arrival : arrivals) {
      for (Event event : engine.apply(arrival.batch())) {
        if (event instanceof Crossing crossing) {
          verdicts.add(new Verdict(crossing, arrival.timeS()));
        }
      }
    }
    engineCpuNs += THREADS.getCurrentThreadCpuTime() - startNs;
    for (LlrpSite.Arrival arrival : arrivals) {
      String gate = gateOfReader.getOrDefault(arrival.reader(), "");
      for (TagRead read : arrival.reads()) {
        reads++;
        hearings.add(gate, read);
        if (log != null) {
          log.add(gate, read);
        }
      }
    }
  }

  /** How often each pallet of the load was read during the visit. */
  List<Long> readsOfLoad(Case visit) {
    return visit.load().stream().map(epc -> hearings.during(visit, epc).count()).toList();
  }

  private void assign(Verdict verdict) {
    double timeS = verdict.crossing().timeS();
    cases.stream()
        .filter(visit -> visit.concerns(verdict.crossing()))
        .min(Comparator.comparingDouble(c -> Math.max(c.startS() - timeS, timeS - c.endS())))
        .map(Case::verdicts)
        .orElse(baseless)
        .add(verdict);
  }

  private void timeVerdict(Case visit) {
    if (visit.forklift() != null && visit.crosses() && visit.outcome() == Outcome.RIGHT) {
      engine.site().forklift(visit.forklift()).orElseThrow().tags().stream()
          .flatMapToDouble(epc -> hearings.during(visit, epc))
          .max()
          .ifPresent(lastS -> delaysS.add(visit.verdicts().get(0).givenS() - lastS));
    }
  }
}
