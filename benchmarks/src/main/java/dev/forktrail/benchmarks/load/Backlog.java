package dev.forktrail.benchmarks.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How far the saved results are behind the journal, from samples of both positions. */
final class Backlog {
  record Sample(double timeS, long head, long entries, double behindS) {}

  private final List<Sample> samples = new ArrayList<>();

  void add(double timeS, long head, long saved) {
    samples.add(new Sample(timeS, head, head - saved, timeS - whenHeadWas(saved, timeS, head)));
  }

  /** Between two samples, the journal is taken to grow evenly. */
  private double whenHeadWas(long position, double nowS, long head) {
    double laterS = nowS;
    long laterHead = head;
    for (int i = samples.size() - 1; i >= 0 && laterHead > position; i--) {
      Sample earlier = samples.get(i);
      if (earlier.head <= position) {
        double share = (double) (position - earlier.head) / (double) (laterHead - earlier.head);
        return earlier.timeS + share * (laterS - earlier.timeS);
      }
      laterS = earlier.timeS;
      laterHead = earlier.head;
    }
    return laterS;
  }

  Sample last() {
    return samples.get(samples.size() - 1);
  }

  Sample worstSince(double fromS) {
    return samples.stream()
        .filter(sample -> sample.timeS >= fromS)
        .max(Comparator.comparingDouble(Sample::behindS))
        .orElseGet(this::last);
  }
}
