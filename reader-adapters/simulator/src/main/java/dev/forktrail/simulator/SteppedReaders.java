package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import dev.forktrail.simulator.traffic.Pass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's gate readers on loopback, without phones, in a time that moves only when the caller
 * steps it. Times are simulated seconds from 0. Not thread-safe.
 */
public final class SteppedReaders implements AutoCloseable {
  /** Readers keep UTC, so their clocks start on some day in 2026. */
  private static final double READER_EPOCH_S = 1.78e9;

  /** An LLRP message that a reader sent unasked. Readers count from 0, in the site's order. */
  public record Message(int reader, double sentS) {}

  /** What one step brought, each list oldest first. The passes are those that ended. */
  public record Step(List<Message> messages, List<Pass> passes) {}

  private final World world;
  private final List<SimulatedReader> readers = new ArrayList<>();
  private final @Nullable TruthFiles truth;
  private volatile double nowS;

  public SteppedReaders(Scenario scenario, @Nullable Path truthFolder) throws IOException {
    world = new World(scenario);
    truth = truthFolder == null ? null : new TruthFiles(truthFolder, world, 0);
    SplittableRandom random = new SplittableRandom(~scenario.seed());
    for (int gate = 0; gate < scenario.gates(); gate++) {
      var clock = WallClock.deviceClock(random, 0).andThen(timeS -> timeS + READER_EPOCH_S);
      readers.add(SimulatedReader.listen(scenario.band(), () -> nowS, clock));
    }
  }

  /** The site model, with the ports that the readers listen on. */
  public String siteJson() {
    return SiteDocument.of(world, 0, gate -> readers.get(gate).port()).toPrettyString();
  }

  public double nowS() {
    return nowS;
  }

  /** Runs for one second. The messages are then on their way through the readers' sockets. */
  public Step step() {
    List<Message> messages = new ArrayList<>();
    List<Pass> passes = new ArrayList<>();
    Measurements.Reads toReaders =
        (gate, read) -> {
          if (readers.get(gate).hear(read, read.timeS())) {
            messages.add(new Message(gate, read.timeS()));
          }
        };
    readers.forEach(reader -> reader.hold(true));
    for (int tick = 0; tick < World.TICKS_PER_S; tick++) {
      List<Pass> ended = world.tickGates(toReaders);
      nowS = world.timeS();
      for (int gate = 0; gate < readers.size(); gate++) {
        if (readers.get(gate).tick(nowS)) {
          messages.add(new Message(gate, nowS));
        }
      }
      passes.addAll(ended);
      if (truth != null) {
        truth.afterTick(ended);
      }
    }
    readers.forEach(reader -> reader.hold(false));
    messages.sort(Comparator.comparingDouble(Message::sentS));
    return new Step(messages, passes);
  }

  /** From now on the forklifts come to rest, clear of the gates. */
  public void windDown() {
    world.traffic.windDown();
  }

  public boolean isAtRest() {
    return world.traffic.isAtRest();
  }

  @Override
  public void close() {
    try (truth) {
      readers.forEach(SimulatedReader::close);
    }
  }
}
