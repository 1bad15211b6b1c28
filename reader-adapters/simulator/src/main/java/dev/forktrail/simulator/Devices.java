package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.ForkRadio;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The readers and phones of a live run: the only way from the world to the server. */
final class Devices implements Measurements, AutoCloseable {
  private static final int TICKS_PER_BATCH = World.TICKS_PER_S / 2;
  private static final double REPEAT_WARNING_S = 60;

  /** The gates', then the forklifts'. */
  final List<SimulatedReader> readers = new ArrayList<>();

  private final List<Phone> phones = new ArrayList<>();

  /** By forklift. A phone without a token has none. */
  private final Map<Integer, Uplink> uplinks = new TreeMap<>();

  private final Map<String, Double> warnedAtS = new HashMap<>();
  private final Beams beams = new Beams();
  private final WallClock clock;
  private final SplittableRandom random;
  private final SplittableRandom forkClocks;
  private int gates;
  private final Consumer<String> warnings;

  /** The epoch second of simulated time 0. */
  double originS;

  Devices(WallClock clock, long seed, Consumer<String> warnings) {
    this.clock = clock;
    this.warnings = warnings;
    random = new SplittableRandom(~seed);
    forkClocks = new SplittableRandom(~seed).split();
  }

  void addReaders(World world, Band band) {
    gates = world.warehouse.doorways().size();
    for (int i = 0; i < gates + world.forkReaders(); i++) {
      addReader(band, i < gates ? random : forkClocks);
    }
  }

  private void addReader(Band band, SplittableRandom clocks) {
    try {
      readers.add(SimulatedReader.listen(band, clock::nowS, clock.deviceClock(clocks)));
    } catch (IOException e) {
      throw new SimulationException("Cannot open a port for a reader: " + e.getMessage(), e);
    }
  }

  void addPhone(Api api, String forklift, @Nullable String token) {
    Phone phone = new Phone(clock, random);
    phones.add(phone);
    if (token == null) {
      return;
    }
    uplinks.put(
        phones.size() - 1,
        new Uplink(
            batch -> api.upload(forklift, token, phone.stamp(batch, clock.nowS())),
            clock,
            this::warn,
            random.split()));
  }

  /** Passes a warning on, unless it was given within the last minute. */
  synchronized void warn(String warning) {
    warnedAtS.values().removeIf(timeS -> timeS < clock.nowS() - REPEAT_WARNING_S);
    if (warnedAtS.putIfAbsent(warning, clock.nowS()) == null) {
      warnings.accept(warning);
    }
  }

  void afterTick(World world) {
    double nowS = originS + world.timeS();
    beams.look(world, (gate, port, blocked) -> readers.get(gate).setInput(port, blocked, nowS));
    readers.forEach(reader -> reader.tick(nowS));
    // Phones take turns, so that their uploads are spread over the half second.
    for (int i = (int) (world.ticks() % TICKS_PER_BATCH); i < phones.size(); i += TICKS_PER_BATCH) {
      String batch = phones.get(i).seal(nowS);
      Uplink uplink = uplinks.get(i);
      if (uplink != null) {
        uplink.offer(batch, nowS);
      }
    }
  }

  boolean haveSentUpTo(double timeS) {
    return uplinks.values().stream().allMatch(uplink -> uplink.hasSentUpTo(timeS));
  }

  @Override
  public void read(int gate, Read read) {
    readers.get(gate).hear(read, originS + read.timeS());
  }

  @Override
  public void forkRead(int forklift, Read read) {
    if (gates + forklift < readers.size()) {
      readers.get(gates + forklift).hear(read, originS + read.timeS(), ForkRadio.POWER_DBM);
    }
  }

  @Override
  public void ranging(int forklift, Ranging ranging) {
    phones.get(forklift).add(ranging, originS + ranging.timeS());
  }

  @Override
  public void beacon(int forklift, Beacon beacon) {
    phones.get(forklift).add(beacon, originS + beacon.timeS());
  }

  @Override
  public void motion(int forklift, Motion motion) {
    phones.get(forklift).add(motion, originS + motion.timeS());
  }

  @Override
  public void close() {
    uplinks.values().forEach(Uplink::close);
    readers.forEach(SimulatedReader::close);
  }
}
