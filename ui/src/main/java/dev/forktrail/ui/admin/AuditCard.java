package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.audit.AuditFilter;
import dev.forktrail.service.audit.AuditLine;
import dev.forktrail.service.audit.AuditLog;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.stock.Parts;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Who changed what, newest first. */
final class AuditCard extends Section {
  private static final int PAGE_LINES = 50;

  private final transient AuditLog log;
  private final String site;
  private final transient SiteModel model;
  private final TextField search = new TextField(Texts.get("audit.search"));
  private final Select<String> scope = new Select<>();
  private final Select<Integer> daysAgo = new Select<>();
  private final Div rows = Parts.box("admin-rows");
  private final Button older = new Button(Texts.get("audit.older"), click -> showMore());
  private long beforeId;

  AuditCard(AuditLog log, String site, SiteModel model) {
    this.log = log;
    this.site = site;
    this.model = model;
    search.setPlaceholder(Texts.get("audit.searchHint"));
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(change -> showFirst());
    scope.setLabel(Texts.get("audit.scope"));
    scope.setItems("all", "site");
    scope.setItemLabelGenerator(choice -> Texts.get("audit.scope." + choice));
    scope.setValue("all");
    scope.addValueChangeListener(change -> showFirst());
    daysAgo.setLabel(Texts.get("audit.start"));
    daysAgo.setItems(0, 1, 7, 30, 365);
    daysAgo.setItemLabelGenerator(days -> Texts.get("audit.start." + days));
    daysAgo.setValue(0);
    daysAgo.addValueChangeListener(change -> showFirst());
    older.addClassName("audit-older");
    add(
        new H2(Texts.get("admin.audit.title")),
        new Paragraph(Texts.get("audit.help", model.timeZone())),
        Parts.box("admin-form", search, scope, daysAgo),
        rows,
        older);
    addClassName("audit");
    showFirst();
  }

  private void showFirst() {
    rows.removeAll();
    beforeId = Long.MAX_VALUE;
    showMore();
  }

  private void showMore() {
    // The page may have been open since before its user lost the role.
    List<AuditLine> found =
        ViewAccess.mayOpen(AdminView.class)
            ? log.list(ViewAccess.sites(), filter(), beforeId, PAGE_LINES + 1)
            : List.of();
    for (AuditLine line : found.subList(0, Math.min(found.size(), PAGE_LINES))) {
      rows.add(row(line));
      beforeId = Long.parseLong(line.id());
    }
    older.setVisible(found.size() > PAGE_LINES);
    if (rows.getComponentCount() == 0) {
      rows.add(new Paragraph(Texts.get("audit.none")));
    }
  }

  private AuditFilter filter() {
    String text = search.getValue().replace("\0", "").strip();
    int days = daysAgo.getValue();
    return new AuditFilter(
        scope.getValue().equals("site") ? site : null,
        null,
        null,
        null,
        text.isEmpty() ? null : text,
        null,
        days == 0 ? null : Instant.now().minus(Duration.ofDays(days)));
  }

  private Component row(AuditLine line) {
    return Parts.box(
        "audit-row",
        Parts.text("audit-note", AdminCard.time(line.time(), model)),
        new Div(
            Parts.text("audit-actor", line.actor()),
            Parts.text(
                "audit-note", Objects.requireNonNullElse(line.site(), Texts.get("audit.server")))),
        new Div(
            new Div(
                Parts.text("audit-action", line.action()),
                Parts.text("audit-subject", line.subject())),
            Parts.text("audit-note", line.detail())));
  }
}
