package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.traffic.Manoeuvre;
import dev.forktrail.simulator.traffic.Pass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A stretch of one gate's batches, and the classifier's state just before it. */
final class Excerpt {
  private static final double SPEED_TOLERANCE_MPS = 0.15;
  private static final double SETTLING_S = 60;
  private static final double AFTERMATH_S = 30;

  private record Batch(String reader, List<TagRead> reads, double watermarkS) {
    List<Crossing> feed(CrossingDetector detector) {
      return detector.accept(reader, reads, watermarkS);
    }
  }

  private final SiteModel site;
  private final byte[] snapshot;
  private final List<Batch> batches = new ArrayList<>();

  /** The classifier gets the last minute of what came before. */
  private Excerpt(SiteModel site, List<Batch> before, double startS) throws IOException {
    this.site = site;
    GateWatcher detector = new GateWatcher();
    detector.configure(site);
    before.stream().filter(b -> b.watermarkS > startS - SETTLING_S).forEach(b -> b.feed(detector));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    detector.writeTo(new DataOutputStream(bytes));
    snapshot = bytes.toByteArray();
  }

  /** The first ordinary, loaded pass at about this speed, from its first read to its verdict. */
  static Excerpt ofPass(long seed, Band band, double speedMps) throws IOException {
    try (LlrpSite site = oneGate(seed, band)) {
      List<Batch> all = new ArrayList<>();
      Pass pass = null;
      while (pass == null || site.readers.nowS() < pass.endS() + AFTERMATH_S) {
        all.addAll(step(site));
        pass = site.passes.stream().filter(p -> isTypical(p, speedMps)).findFirst().orElse(null);
      }
      Case visit = Case.of(pass);
      Set<String> tags = new HashSet<>(pass.forklift().tags());
      tags.addAll(visit.load());
      int first = 0;
      while (all.get(first).reads.stream()
          .noneMatch(read -> tags.contains(read.epc()) && visit.spans(read.timeS()))) {
        first++;
      }
      Excerpt excerpt = new Excerpt(site.model, all.subList(0, first), pass.startS());
      excerpt.takeUntilVerdict(all.subList(first, all.size()), visit);
      return excerpt;
    }
  }

  private static boolean isTypical(Pass pass, double speedMps) {
    return pass.manoeuvre() == Manoeuvre.ORDINARY
        && !pass.pallets().isEmpty()
        && pass.startS() > SETTLING_S
        && Math.abs(pass.speedMps() - speedMps) < SPEED_TOLERANCE_MPS;
  }

  private void takeUntilVerdict(List<Batch> rest, Case visit) throws IOException {
    CrossingDetector detector = restore();
    for (Batch batch : rest) {
      batches.add(batch);
      if (batch.feed(detector).stream().anyMatch(c -> c.forklift() != null && visit.concerns(c))) {
        return;
      }
    }
    throw new IllegalStateException("The classifier gave no verdict on " + visit);
  }

  /** So many reads of a gate where nothing moves. */
  static Excerpt ofParkedTags(long seed, Band band, int reads) throws IOException {
    try (LlrpSite site = oneGate(seed, band)) {
      site.readers.windDown();
      List<Batch> before = new ArrayList<>();
      while (site.readers.nowS() < SETTLING_S) {
        before.addAll(step(site));
      }
      if (before.stream().allMatch(batch -> batch.reads.isEmpty())) {
        throw new IllegalStateException("The gate of seed " + seed + " hears no parked tag");
      }
      Excerpt excerpt = new Excerpt(site.model, before, SETTLING_S);
      for (int left = reads; left > 0; ) {
        for (Batch batch : step(site)) {
          List<TagRead> wanted = batch.reads.stream().limit(left).toList();
          excerpt.batches.add(new Batch(batch.reader, wanted, batch.watermarkS));
          left -= wanted.size();
        }
      }
      return excerpt;
    }
  }

  private static LlrpSite oneGate(long seed, Band band) throws IOException {
    return new LlrpSite(new Scenario(seed, Scenario.DEFAULT.forklifts(), 1, band, true), null);
  }

  private static List<Batch> step(LlrpSite site) throws IOException {
    return site.step().stream()
        .map(arrival -> new Batch(arrival.reader(), arrival.reads(), arrival.batch().watermarkS()))
        .toList();
  }

  CrossingDetector restore() throws IOException {
    GateWatcher detector = new GateWatcher();
    detector.configure(site);
    detector.readFrom(new DataInputStream(new ByteArrayInputStream(snapshot)));
    return detector;
  }

  List<Crossing> feed(CrossingDetector detector) {
    List<Crossing> crossings = new ArrayList<>();
    batches.forEach(batch -> crossings.addAll(batch.feed(detector)));
    return crossings;
  }
}
