package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;

/** A plain table. The first cell names its row. */
final class Table extends HtmlContainer {
  private final HtmlContainer body = new HtmlContainer("tbody");

  Table(String... headingKeys) {
    super("table");
    HtmlContainer headings = new HtmlContainer("tr");
    for (String key : headingKeys) {
      headings.add(heading("col", new Text(Wording.text("column." + key))));
    }
    add(new HtmlContainer("thead", headings), body);
  }

  /** Each cell is a component, or else shown as text. */
  void row(Object name, Object... cells) {
    HtmlContainer row = new HtmlContainer("tr", heading("row", content(name)));
    for (Object cell : cells) {
      row.add(new HtmlContainer("td", content(cell)));
    }
    body.add(row);
  }

  private static Component heading(String scope, Component content) {
    HtmlContainer heading = new HtmlContainer("th", content);
    heading.getElement().setAttribute("scope", scope);
    return heading;
  }

  private static Component content(Object cell) {
    return cell instanceof Component component ? component : new Text(cell.toString());
  }
}
