package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.List;

/** A test in one sweep over the reads that spares all further work for most parked tags. */
final class Stillness {
  private static final int LEAST_READS = 4;
  private static final double SMOOTHING = 0.4;

  /** Hopping and passing steel move a parked tag's level, so a steady phase overrules a swing. */
  private static final double QUIET_SWING_DB = 5;

  private static final double MOST_SWING_DB = 12;
  private static final double RESTLESS_BELOW = 0.5;
  private static final double MOST_UNREST = 3.5;
  private static final double STEADY_PHASE = 0.45;
  private static final double STILL_M = 0.2;
  private static final double LEAST_COVERED_SHARE = 0.25;
  private static final int PHASE_STEPS_TO_OBJECT = 3;

  private final Subject subject;
  private final Layout layout;
  private final Link[] links;
  private int readsTaken;
  private double steadiness;
  private int steps;
  private double unrest;
  private double mostUnrest;
  private double swingDb;
  private double furthestM;
  private double coveredS;

  Stillness(Subject subject, Layout layout) {
    this.subject = subject;
    this.layout = layout;
    links = new Link[layout.linksOf(subject)];
  }

  /** One tag at one antenna. */
  private static final class Link {
    TagRead latest;
    double levelDbm = Double.NaN;
    double leastDbm = Double.POSITIVE_INFINITY;
    double mostDbm = Double.NEGATIVE_INFINITY;
    double travelM;
    double furthestM;
    double coveredS;

    Link(TagRead first) {
      latest = first;
    }

    void hear(TagRead read) {
      latest = read;
      if (Sighting.hasLevel(read)) {
        levelDbm =
            Double.isNaN(levelDbm)
                ? read.rssiDbm()
                : levelDbm + SMOOTHING * (read.rssiDbm() - levelDbm);
        leastDbm = Math.min(leastDbm, levelDbm);
        mostDbm = Math.max(mostDbm, levelDbm);
      }
    }

    void creep(PhaseStep step) {
      travelM += step.shortestTravelM();
      furthestM = Math.max(furthestM, Math.abs(travelM));
      coveredS += step.intervalS();
    }
  }

  int readsTaken() {
    return readsTaken;
  }

  /** True only if the reads plainly show no travel. They must begin with those taken so far. */
  boolean shownBy(List<TagRead> reads) {
    if (reads.size() < LEAST_READS) {
      return true;
    }
    while (readsTaken < reads.size()) {
      take(reads.get(readsTaken++));
    }
    double spanS = reads.get(reads.size() - 1).timeS() - reads.get(0).timeS();
    boolean steady = steadiness > STEADY_PHASE * steps && furthestM < STILL_M;
    boolean vouched =
        coveredS > LEAST_COVERED_SHARE * spanS
            && mostUnrest < MOST_UNREST
            && swingDb < MOST_SWING_DB;
    return steps < PHASE_STEPS_TO_OBJECT
        ? swingDb < QUIET_SWING_DB
        : steady && (swingDb < QUIET_SWING_DB || vouched);
  }

  private void take(TagRead read) {
    int index = layout.linkOf(subject, read);
    if (links[index] == null) {
      links[index] = new Link(read);
    }
    Link link = links[index];
    PhaseStep step = PhaseStep.between(link.latest, read, false);
    link.hear(read);
    swingDb = Math.max(swingDb, link.mostDbm - link.leastDbm);
    if (step != null) {
      link.creep(step);
      steadiness += step.steadiness();
      steps++;
      // A running sum finds a short dash that a long stop would drown in the mean.
      unrest = Math.max(0, unrest + RESTLESS_BELOW - step.axialSteadiness());
      mostUnrest = Math.max(mostUnrest, unrest);
      furthestM = Math.max(furthestM, link.furthestM);
      coveredS = Math.max(coveredS, link.coveredS);
    }
  }
}
