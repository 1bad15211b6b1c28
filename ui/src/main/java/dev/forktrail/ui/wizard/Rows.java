package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import java.util.stream.Stream;

/** A plain table, whose cells are components or else shown as text. */
final class Rows extends HtmlContainer {
  private final HtmlContainer body = new HtmlContainer("tbody");

  Rows(String... columnKeys) {
    super("table");
    HtmlContainer head = new HtmlContainer("tr");
    for (String key : columnKeys) {
      head.add(cell("th", Words.text("column." + key)));
    }
    add(new HtmlContainer("thead", head), body);
  }

  void row(Object... cells) {
    body.add(
        new HtmlContainer(
            "tr", Stream.of(cells).map(each -> cell("td", each)).toArray(Component[]::new)));
  }

  private static Component cell(String tag, Object content) {
    return new HtmlContainer(
        tag, content instanceof Component part ? part : new Text(content.toString()));
  }
}
