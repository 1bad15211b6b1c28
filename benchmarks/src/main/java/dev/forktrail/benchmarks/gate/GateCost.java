package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The classifier's time for a whole pass, and for one read of a parked tag. */
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
public class GateCost {
  private static final int PASSES = 8;
  private static final int PARKED_READS = 20_000;

  /** Excerpts, each with a classifier that is put back to its start before every invocation. */
  @State(Scope.Thread)
  public abstract static class Replay {
    @Param({"ETSI", "FCC"})
    public Band band = Band.ETSI;

    final List<Excerpt> excerpts = new ArrayList<>();
    private final List<CrossingDetector> detectors = new ArrayList<>();

    @Setup(Level.Invocation)
    public void rewind() throws IOException {
      detectors.clear();
      for (Excerpt excerpt : excerpts) {
        detectors.add(excerpt.restore());
      }
    }

    List<Crossing> play() {
      List<Crossing> crossings = new ArrayList<>();
      for (int i = 0; i < excerpts.size(); i++) {
        crossings.addAll(excerpts.get(i).feed(detectors.get(i)));
      }
      return crossings;
    }
  }

  public static class Passes extends Replay {
    @Param({"1", "3"})
    public double speedMps;

    @Setup(Level.Trial)
    public void simulate() throws IOException {
      if (!(speedMps >= 0.3 && speedMps <= 3.5)) {
        throw new IllegalArgumentException("speedMps must be from 0.3 to 3.5");
      }
      for (int seed = 1; seed <= PASSES; seed++) {
        excerpts.add(Excerpt.ofPass(seed, band, speedMps));
      }
    }
  }

  public static class ParkedTags extends Replay {
    @Setup(Level.Trial)
    public void simulate() throws IOException {
      excerpts.add(Excerpt.ofParkedTags(1, band, PARKED_READS));
    }
  }

  @Benchmark
  @OperationsPerInvocation(PASSES)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public List<Crossing> pass(Passes passes) {
    return passes.play();
  }

  @Benchmark
  @OperationsPerInvocation(PARKED_READS)
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public List<Crossing> parkedRead(ParkedTags tags) {
    return tags.play();
  }
}
