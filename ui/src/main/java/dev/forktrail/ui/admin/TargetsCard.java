package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.service.webhook.AllowLists;
import java.util.List;
import java.util.stream.Stream;

/** The hosts and networks that a site's webhooks may call. */
final class TargetsCard extends AdminCard {
  private final transient AllowLists targets;
  private final String site;

  TargetsCard(AllowLists targets, String site) {
    super("targets");
    this.targets = targets;
    this.site = site;
    TextField target = new TextField(text("target"));
    finishWith(
        () -> {
          String entry = target.getValue().strip();
          replace(Stream.concat(allowed(), Stream.of(entry)));
          target.clear();
          return text("added", entry);
        },
        target);
  }

  @Override
  Stream<Component> rows() {
    return allowed().map(entry -> row(entry, List.of(), removal(entry, () -> disallow(entry))));
  }

  private void disallow(String entry) {
    replace(allowed().filter(other -> !other.equals(entry)));
  }

  private Stream<String> allowed() {
    return targets.of(site).stream();
  }

  private void replace(Stream<String> entries) {
    targets.replace(site, entries.toList());
  }
}
