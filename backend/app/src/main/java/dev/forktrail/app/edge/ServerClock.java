package dev.forktrail.app.edge;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;

/**
 * How far the server's clock is ahead of the agent's, from check-ins. As in NTP, the quickest
 * recent exchange decides: it can be wrong by half its time on the way at most.
 */
final class ServerClock {
  private static final double WINDOW_S = 30;
  private static final int SETTLED_AFTER = 4;
  private static final double SURE_WITHIN_S = 0.02;

  /** One exchange, at a time on the agent's clock. */
  record Sample(double atS, double shiftS, double doubtS) {}

  private final Deque<Sample> recent = new ArrayDeque<>();

  /** The outer times are on the agent's clock, the inner ones on the server's. */
  synchronized void learn(double sentS, double receivedS, double answeredS, double backS) {
    double onTheWayS = Math.max(0, (backS - sentS) - (answeredS - receivedS));
    var sample = new Sample(backS, (receivedS - sentS + answeredS - backS) / 2, onTheWayS / 2);
    // One that cannot be right if the new one is tells of a clock that has been set since.
    recent.removeIf(
        old ->
            old.atS < backS - WINDOW_S
                || Math.abs(old.shiftS - sample.shiftS) > old.doubtS + sample.doubtS + 1);
    recent.add(sample);
  }

  /** A first exchange is slow on its way there, as it has to connect. */
  synchronized boolean isSettled() {
    return recent.size() >= SETTLED_AFTER
        || best().filter(it -> it.doubtS < SURE_WITHIN_S).isPresent();
  }

  /** Empty before the first check-in. */
  synchronized Optional<Sample> best() {
    return recent.stream().min(Comparator.comparingDouble(Sample::doubtS));
  }
}
