package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.feed.FeedEvent;
import dev.forktrail.service.feed.TypeFilter;
import dev.forktrail.service.run.Runners;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;

/** What the webhooks that this server sends have yet to deliver. */
@Singleton
public class Backlogs {
  /** Keeps the look cheap when a receiver has been away for days. */
  private static final int MOST_COUNTED = 1_000;

  /** The age is that of the next event, and 0 without one. */
  public record Backlog(String site, String webhook, int events, double ageS) {}

  private final Webhooks webhooks;
  private final Feed feed;
  private final Runners runners;

  Backlogs(Webhooks webhooks, Feed feed, Runners runners) {
    this.runners = runners;
    this.webhooks = webhooks;
    this.feed = feed;
  }

  /** Also of those that failures have disabled, but not of those that an admin has paused. */
  public List<Backlog> ofUnpaused() {
    return webhooks.all().stream()
        .filter(hook -> runners.runsHere(hook.site()))
        .filter(hook -> hook.enabled() || hook.failedAttempts() > 0)
        .map(this::of)
        .toList();
  }

  private Backlog of(Webhook hook) {
    List<FeedEvent> due =
        feed.read(hook.site(), TypeFilter.of(hook.types()), hook.position(), MOST_COUNTED).events();
    double ageS = due.isEmpty() ? 0 : Times.nowS() - Times.seconds(due.get(0).time());
    return new Backlog(hook.site(), hook.id(), due.size(), Math.max(0, ageS));
  }
}
