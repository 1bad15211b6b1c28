package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Replays the drives weaker and faster, until the classifier gets one wrong. */
final class Stress {
  static final double MOST_MARGIN_DB = 10;

  /** Forklifts reach it, and the classifier follows little more. */
  private static final double TOP_SPEED_MPS = 3.5;

  private static final double SPEED_STEP_MPS = 0.5;
  private static final double MOST_FACTOR = 3;
  private static final double FACTOR_STEP = 0.25;

  /** Which reads a faster drive would have kept is chance, so each is tried in several ways. */
  private static final int THINNINGS = 3;

  /** The weakest replies are lucky ones; a tag stops waking a little above them. */
  private static final double FLOOR_QUANTILE = 0.05;

  private final Bench bench;
  private final List<Drive> drives;

  /** The drives hold the forklift's reads alone, and are all judged rightly as they are. */
  Stress(Bench bench, List<Drive> drives) {
    this.bench = bench;
    this.drives = drives;
  }

  Limits limits(List<DriveResult> results) {
    double[] speedsMps =
        results.stream()
            .map(DriveResult::speedMps)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .filter(mps -> mps > 0)
            .toArray();
    if (speedsMps.length < drives.size()) {
      return new Limits(
          marginDb(),
          null,
          highest(
              1,
              FACTOR_STEP,
              MOST_FACTOR,
              times -> drives.stream().allMatch(drive -> standsFaster(drive, times))));
    }
    return new Limits(
        marginDb(),
        highest(
            0,
            SPEED_STEP_MPS,
            TOP_SPEED_MPS,
            mps ->
                IntStream.range(0, drives.size())
                    .allMatch(i -> standsFaster(drives.get(i), mps / speedsMps[i]))),
        null);
  }

  private double marginDb() {
    double[] levels =
        drives.stream()
            .flatMap(drive -> drive.reads().stream())
            .mapToDouble(TagRead::rssiDbm)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (levels.length == 0) {
      return 0;
    }
    double floorDbm = levels[(int) (FLOOR_QUANTILE * levels.length)];
    return highest(
        0,
        1,
        MOST_MARGIN_DB,
        lossDb ->
            drives.stream()
                .allMatch(drive -> bench.judgesRightly(weaker(drive, floorDbm, lossDb))));
  }

  /** A reply crosses the path twice, so a tag's reserve of power is half its reply's excess. */
  private static Drive weaker(Drive drive, double floorDbm, double lossDb) {
    return new Drive(
        drive.declared(),
        drive.reads().stream()
            .filter(read -> (read.rssiDbm() - floorDbm) / 2 >= lossDb)
            .map(read -> changed(read, read.timeS(), read.rssiDbm() - lossDb))
            .toList());
  }

  private boolean standsFaster(Drive drive, double factor) {
    return factor <= 1
        || IntStream.range(0, THINNINGS)
            .allMatch(way -> bench.judgesRightly(faster(drive, factor, (way + 0.5) / THINNINGS)));
  }

  /** The same path in less time, at the same rate of reads for each tag and antenna. */
  private static Drive faster(Drive drive, double factor, double firstCredit) {
    double startS = drive.reads().get(0).timeS();
    Map<String, Double> credits = new TreeMap<>();
    List<TagRead> kept = new ArrayList<>();
    for (TagRead read : drive.reads()) {
      String link = read.antenna() + " " + read.epc();
      double credit = credits.getOrDefault(link, firstCredit) + 1 / factor;
      if (credit >= 1) {
        kept.add(changed(read, startS + (read.timeS() - startS) / factor, read.rssiDbm()));
      }
      credits.put(link, credit % 1);
    }
    return new Drive(drive.declared(), kept);
  }

  private static TagRead changed(TagRead read, double timeS, double rssiDbm) {
    return new TagRead(
        timeS,
        read.antenna(),
        read.epc(),
        rssiDbm,
        read.phaseRad(),
        read.frequencyMhz(),
        read.channel(),
        read.seenCount());
  }

  /** The last value before the first that fails. */
  private static double highest(double from, double step, double most, DoublePredicate stands) {
    double value = from;
    while (value < most && stands.test(value + step)) {
      value += step;
    }
    return value;
  }
}
