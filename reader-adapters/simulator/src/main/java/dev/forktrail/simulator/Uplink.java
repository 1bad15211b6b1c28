package dev.forktrail.simulator;

import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends a phone's batches in order, over a network that drops out and loses answers. */
final class Uplink {
  private static final int BACKLOG_BATCHES = 600;
  private static final double MEAN_S_BETWEEN_OUTAGES = 180;
  private static final double MEAN_OUTAGE_S = 2.5;
  private static final double SHARE_OF_ANSWERS_LOST = 0.005;
  private static final double RETRY_S = 1;

  private final Function<String, CompletableFuture<HttpResponse<String>>> post;
  private final WallClock clock;
  private final Consumer<String> warnings;
  private final SplittableRandom random;
  private final Deque<Batch> backlog = new ArrayDeque<>();
  private boolean sending;
  private boolean closed;
  private double outageAtS;
  private double outageUntilS;
  private double retryAtS;
  private double settledUpToS;

  private record Batch(String text, double sealedS, boolean losesAnswer) {}

  Uplink(
      Function<String, CompletableFuture<HttpResponse<String>>> post,
      WallClock clock,
      Consumer<String> warnings,
      SplittableRandom random) {
    this.post = post;
    this.clock = clock;
    this.warnings = warnings;
    this.random = random;
    outageAtS = clock.nowS() + MEAN_S_BETWEEN_OUTAGES * random.nextExponential();
  }

  synchronized void offer(String text, double timeS) {
    if (timeS >= outageAtS) {
      outageUntilS = timeS + MEAN_OUTAGE_S * random.nextExponential();
      outageAtS = outageUntilS + MEAN_S_BETWEEN_OUTAGES * random.nextExponential();
    }
    if (backlog.size() >= BACKLOG_BATCHES) {
      backlog.removeFirst();
      warnings.accept("A phone's backlog is full; its oldest batches are dropped.");
    }
    backlog.add(new Batch(text, timeS, random.nextDouble() < SHARE_OF_ANSWERS_LOST));
    sendNext();
  }

  synchronized boolean hasSentUpTo(double timeS) {
    return settledUpToS >= timeS;
  }

  synchronized void close() {
    closed = true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // answered() takes both outcomes
  private void sendNext() {
    if (!closed
        && !sending
        && !backlog.isEmpty()
        && clock.nowS() >= Math.max(retryAtS, outageUntilS)) {
      sending = true;
      Batch batch = backlog.removeFirst();
      post.apply(batch.text()).whenComplete((response, failure) -> answered(batch, response));
    }
  }

  private synchronized void answered(Batch batch, @Nullable HttpResponse<String> response) {
    sending = false;
    int status = response == null ? 0 : response.statusCode();
    boolean retry = status == 0 || status == 408 || status == 429 || status >= 500;
    if (retry || batch.losesAnswer()) {
      backlog.addFirst(new Batch(batch.text(), batch.sealedS(), false));
      retryAtS = clock.nowS() + RETRY_S;
    } else {
      settledUpToS = batch.sealedS();
    }
    if (status / 100 != 2 && !closed) {
      String answer = response == null ? "no answer" : Api.describe(response);
      warnings.accept("A phone's upload got " + answer + (retry ? "; retrying." : "; dropped."));
    }
    sendNext();
  }
}
