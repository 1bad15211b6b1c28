package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.stream.Stream;

/** A table whose cells are components, or else text. */
final class Rows extends NativeTable {
  Rows(String className, String... columnKeys) {
    addClassName(className);
    NativeTableRow head = getHead().addRow();
    Stream.of(columnKeys).forEach(key -> head.addHeaderCell().setText(Words.text("column." + key)));
  }

  void row(Object... cells) {
    NativeTableRow row = getBody().addRow();
    for (Object cell : cells) {
      row.addDataCell()
          .add(cell instanceof Component component ? component : new Text(cell.toString()));
    }
  }
}
