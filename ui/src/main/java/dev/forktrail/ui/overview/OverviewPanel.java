package dev.forktrail.ui.overview;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.overview.OverviewFilter;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A search, the sums of the sites that it finds, and their table. The address keeps the search. */
final class OverviewPanel extends Div {
  private static final Duration OLD_AFTER = Duration.ofSeconds(10);

  private final TextField search = new TextField();
  private final Checkbox attention = new Checkbox();
  private final Span count = Parts.text("sites-count", "");
  private final Div waiting = Parts.box("sites-waiting");
  private final Sums sums = new Sums();
  private final SiteTable table;
  private final EmptyState none = new EmptyState(VaadinIcon.FACTORY, "sites.none");
  private transient List<SiteFigures> all = List.of();
  private Instant shownAt = Instant.now();

  OverviewPanel(QueryParameters query) {
    table = new SiteTable(query);
    search.setAriaLabel(Texts.get("sites.search"));
    search.setPlaceholder(Texts.get("sites.search"));
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.setValue(query.getSingleParameter("q").orElse(""));
    search.addValueChangeListener(change -> choose("q", change.getValue()));
    attention.setValue(query.getParameters("attention").contains("true"));
    attention.addValueChangeListener(
        change -> choose("attention", change.getValue() ? "true" : ""));
    count.getElement().setAttribute("role", "status");
    waiting.getElement().setAttribute("role", "status");
    addClassNames("stock", "sites");
    add(
        new Header(new H2(Texts.get("sites.title")), count, attention, search),
        waiting,
        sums,
        table,
        none);
  }

  void show(List<SiteFigures> figures) {
    all = figures;
    shownAt = Instant.now();
    waiting.setText("");
    filter();
  }

  /** Old figures must not pass for live ones. */
  void showWaiting() {
    if (shownAt.plus(OLD_AFTER).isBefore(Instant.now())) {
      waiting.setText(Texts.get("sites.waiting"));
    }
  }

  private void choose(String parameter, String value) {
    Address.put(this, Map.of(parameter, value));
    filter();
  }

  private void filter() {
    var filter = new OverviewFilter(search.getValue(), attention.getValue() ? true : null);
    List<SiteFigures> found = all.stream().filter(filter::takes).toList();
    count.setText(Texts.get("sites.count", found.size(), all.size()));
    attention.setLabel(
        Texts.get("sites.attention", all.stream().filter(SiteFigures::needsAttention).count()));
    sums.show(found);
    table.show(found);
    table.setVisible(!found.isEmpty());
    none.setVisible(found.isEmpty());
  }
}
