package dev.forktrail.service.webhook;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.feed.TypeFilter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What an admin can do with a site's webhooks, on the page or over REST. */
@Singleton
public class WebhookAdmin {
  /** Either an event's id, {@code 0} or {@code now} to go on after, or a time to go on from. */
  public record ReplayInput(@Nullable String after, @Nullable String from) {}

  private static final int MAX_PER_SITE = 20;
  private static final Duration ROTATION = Duration.ofHours(24);

  private final Webhooks webhooks;
  private final Attempts attempts;
  private final AllowLists allowLists;
  private final Couriers couriers;
  private final Feed feed;
  private final Audit audit;

  WebhookAdmin(
      Webhooks webhooks,
      Attempts attempts,
      AllowLists allowLists,
      Couriers couriers,
      Feed feed,
      Audit audit) {
    this.audit = audit;
    this.webhooks = webhooks;
    this.attempts = attempts;
    this.allowLists = allowLists;
    this.couriers = couriers;
    this.feed = feed;
  }

  public Page<WebhookView> list(String site, Paging paging) {
    return paging.pageOfAll(webhooks.of(site).stream().map(WebhookView::of), WebhookView::id);
  }

  public WebhookView create(String site, WebhookInput input) {
    checkFields(Given.body(input));
    checkTarget(site, input);
    if (webhooks.of(site).size() >= MAX_PER_SITE) {
      throw Refusal.conflict("A site has at most " + MAX_PER_SITE + " webhooks");
    }
    String secret = Signatures.newSecret();
    String id = webhooks.create(site, input, secret, feed.lastId(site));
    return WebhookView.of(changed(site, id, "webhook.created"), secret);
  }

  public WebhookView get(String site, String id) {
    return WebhookView.of(require(site, id));
  }

  public WebhookView update(String site, String id, WebhookInput input) {
    Webhook hook = require(site, id);
    checkFields(Given.body(input));
    // Pausing must also work for a target that is no longer allowed or found.
    if (input.wantsDeliveries() || !input.url().equals(hook.url())) {
      checkTarget(site, input);
    }
    webhooks.update(hook, input);
    return WebhookView.of(changed(site, id, "webhook.changed"));
  }

  public void delete(String site, String id) {
    Webhook hook = require(site, id);
    webhooks.delete(hook);
    couriers.dismiss(hook);
    audit.byCaller(site, "webhook.deleted", id, hook.toString());
  }

  public WebhookView rotate(String site, String id) {
    String secret = Signatures.newSecret();
    webhooks.rotate(require(site, id), secret, Instant.now().plus(ROTATION));
    return WebhookView.of(changed(site, id, "webhook.rotated"), secret);
  }

  public Page<DeliveryFailure> failures(String site, String id, Paging paging) {
    return paging.page(
        attempts.failures(require(site, id), paging.numberOr(Long.MAX_VALUE), paging.fetchCount()),
        DeliveryFailure::id);
  }

  public WebhookView retry(String site, String id) {
    webhooks.retry(require(site, id));
    return WebhookView.of(changed(site, id, "webhook.retried"));
  }

  public WebhookView replay(String site, String id, ReplayInput input) {
    webhooks.moveTo(require(site, id), position(site, Given.body(input)));
    return WebhookView.of(changed(site, id, "webhook.replayed"));
  }

  private long position(String site, ReplayInput input) {
    String after = input.after();
    Instant from = Given.time("from", input.from());
    if (after != null && from == null) {
      return Refusal.orInvalid("/after", () -> feed.parseId(site, after));
    }
    if (from != null && after == null) {
      return feed.idBefore(site, from);
    }
    throw Refusal.invalid("/after", "Give either 'after', an event's id, or 'from', a time");
  }

  private static void checkFields(WebhookInput input) {
    Given.shortText("/description", input.description());
    Refusal.orInvalid("/types", () -> TypeFilter.of(input.types()));
  }

  private void checkTarget(String site, WebhookInput input) {
    Refusal.orInvalid("/url", () -> allowLists.check(site, input.url()));
  }

  private Webhook changed(String site, String id, String action) {
    Webhook hook = require(site, id);
    couriers.wake(hook);
    audit.byCaller(site, action, id, hook.toString());
    return hook;
  }

  private Webhook require(String site, String id) {
    return webhooks.find(site, id).orElseThrow(() -> Refusal.notFound("webhook", id));
  }
}
