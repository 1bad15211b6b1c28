package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What was heard of one subject in one slice of event time. Slices are counted from the epoch, so
 * they do not depend on how the reads were batched.
 */
record Step(long index, List<Sighting> sightings) {
  static final double SECONDS = 0.2;

  static long indexOf(double timeS) {
    return (long) Math.floor(timeS / SECONDS);
  }

  boolean heardOverhead() {
    return sightings.stream().anyMatch(sighting -> sighting.antenna == 0);
  }

  static double middleS(long index) {
    return (index + 0.5) * SECONDS;
  }

  /**
   * Sums up the reads of one slice.
   *
   * @param latest each link's read before these, which this brings up to date
   */
  static Step of(List<TagRead> reads, TagRead[] latest, Subject subject, Layout layout) {
    List<Sighting> sightings = new ArrayList<>();
    int[] links = new int[reads.size()];
    Arrays.setAll(links, i -> layout.linkOf(subject, reads.get(i)));
    for (int link = 0; link < latest.length; link++) {
      List<TagRead> own = new ArrayList<>();
      List<PhaseStep> phases = new ArrayList<>();
      for (int i = 0; i < links.length; i++) {
        if (links[i] == link) {
          TagRead read = reads.get(i);
          PhaseStep phase = PhaseStep.between(latest[link], read, layout.phaseReversed);
          if (phase != null) {
            phases.add(phase);
          }
          own.add(read);
          latest[link] = read;
        }
      }
      if (!own.isEmpty()) {
        sightings.add(new Sighting(link, layout.antennas.size(), own, phases));
      }
    }
    return new Step(indexOf(reads.get(0).timeS()), sightings);
  }
}
