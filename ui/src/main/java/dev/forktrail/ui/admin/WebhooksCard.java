package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.webhook.WebhookAdmin;
import dev.forktrail.service.webhook.WebhookInput;
import dev.forktrail.service.webhook.WebhookView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A site's webhooks, and how their deliveries go. */
final class WebhooksCard extends AdminCard {
  private final transient WebhookAdmin webhooks;
  private final String site;
  private final transient SiteModel model;

  WebhooksCard(WebhookAdmin webhooks, String site, SiteModel model) {
    super("webhooks");
    this.webhooks = webhooks;
    this.site = site;
    this.model = model;
    TextField url = new TextField(text("url"));
    TextField types = new TextField(text("types"));
    types.setPlaceholder(text("allTypes"));
    TextField description = new TextField(text("description"));
    Button refresh = new Button(text("refresh"), click -> change(() -> ""));
    refresh.addClassName("admin-refresh");
    addComponentAtIndex(1, refresh);
    finishWith(
        () -> {
          List<String> wanted =
              Arrays.stream(types.getValue().split("[,\\s]+"))
                  .filter(type -> !type.isEmpty())
                  .toList();
          var input =
              new WebhookInput(
                  url.getValue().strip(), wanted, description.getValue().strip(), true);
          showSecret(Objects.requireNonNull(webhooks.create(site, input).secret()));
          List.of(url, types, description).forEach(TextField::clear);
          return text("added");
        },
        url,
        types,
        description);
  }

  /** A site has fewer webhooks than a page holds. */
  @Override
  Stream<Component> rows() {
    return webhooks.list(site, new Paging()).items().stream()
        .sorted(Comparator.comparing(WebhookView::url))
        .map(this::webhookRow);
  }

  private Component webhookRow(WebhookView hook) {
    List<String> details = new ArrayList<>();
    Optional.ofNullable(hook.description()).ifPresent(details::add);
    details.add(hook.types().isEmpty() ? text("allTypes") : String.join(", ", hook.types()));
    webhooks.failures(site, hook.id(), new Paging()).items().stream()
        .findFirst()
        .ifPresent(
            last -> details.add(text("lastFailure", time(last.time(), model), last.detail())));
    Optional.ofNullable(hook.nextAttempt())
        .ifPresent(
            next -> details.add(text("nextAttempt", time(next, model), hook.failedAttempts())));

    String state = !hook.enabled() ? "paused" : hook.failedAttempts() > 0 ? "failing" : "active";
    Span badge = new Span(text(state));
    badge.addClassNames("admin-state", state);
    Button retry = rowButton("retry", hook.url());
    retry.setVisible(!state.equals("active"));
    retry.addClickListener(
        click -> change(() -> text("retried", webhooks.retry(site, hook.id()).url())));
    return row(
        hook.url(),
        details,
        badge,
        retry,
        removal(hook.url(), () -> webhooks.delete(site, hook.id())));
  }
}
