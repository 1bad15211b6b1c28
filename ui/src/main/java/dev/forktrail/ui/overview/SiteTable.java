package dev.forktrail.ui.overview;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.service.overview.SiteOrder;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.period.Address;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row for each site. A heading sorts, and pressed again turns the order round. */
final class SiteTable extends Div {
  private final NativeTable table = new NativeTable();
  private final Map<SiteOrder, NativeTableHeaderCell> headings = new EnumMap<>(SiteOrder.class);
  private final Map<String, SiteRow> rows = new HashMap<>();
  private final Set<Column> linked =
      Stream.of(Column.values())
          .filter(column -> ViewAccess.mayOpen(column.page))
          .collect(Collectors.toSet());
  private transient List<SiteFigures> sites = List.of();
  private SiteOrder order;
  private boolean reversed;

  SiteTable(QueryParameters query) {
    String sort = query.getSingleParameter("sort").orElse("");
    order =
        Stream.of(SiteOrder.values())
            .filter(each -> each.name().equalsIgnoreCase(sort))
            .findFirst()
            .orElse(SiteOrder.NAME);
    reversed = query.getParameters("reverse").contains("true");
    NativeTableRow head = table.getHead().addRow();
    addHeading(head, SiteOrder.NAME, Texts.get("shell.site"));
    for (Column column : Column.values()) {
      addHeading(head, column.order, column.heading());
    }
    addClassNames("sites-table", "panel");
    add(table);
  }

  void show(List<SiteFigures> found) {
    sites =
        found.stream()
            .sorted(reversed ? order.comparator().reversed() : order.comparator())
            .toList();
    Set<String> gone = new HashSet<>(rows.keySet());
    sites.forEach(site -> gone.remove(site.id()));
    gone.stream().map(rows::remove).filter(Objects::nonNull).forEach(SiteRow::removeFromParent);
    Element body = table.getBody().getElement();
    for (int index = 0; index < sites.size(); index++) {
      SiteRow row = rows.computeIfAbsent(sites.get(index).id(), id -> new SiteRow(id, linked));
      row.show(sites.get(index));
      if (index >= body.getChildCount() || !body.getChild(index).equals(row.getElement())) {
        body.insertChild(index, row.getElement());
      }
    }
    boolean rising = (order == SiteOrder.NAME || order == SiteOrder.FRESHNESS) != reversed;
    String direction = rising ? "ascending" : "descending";
    headings.forEach(
        (each, heading) ->
            heading.getElement().setAttribute("aria-sort", each == order ? direction : "none"));
  }

  private void addHeading(NativeTableRow head, SiteOrder by, String words) {
    NativeTableHeaderCell heading = head.addHeaderCell();
    heading.getElement().setAttribute("scope", "col");
    heading.add(new NativeButton(words, click -> sortBy(by)));
    headings.put(by, heading);
  }

  private void sortBy(SiteOrder chosen) {
    reversed = chosen == order && !reversed;
    order = chosen;
    Address.put(
        this,
        Map.of("sort", order.name().toLowerCase(Locale.ROOT), "reverse", reversed ? "true" : ""));
    show(sites);
  }
}
