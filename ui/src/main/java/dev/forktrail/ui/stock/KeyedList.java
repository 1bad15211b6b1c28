package dev.forktrail.ui.stock;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A list that keeps the rows of unchanged items, so a push spoils no typing, focus or scrolling.
 */
public class KeyedList<T> extends OrderedList {
  private final transient Map<T, ListItem> rows = new HashMap<>();
  private final transient Function<T, Component> render;

  public KeyedList(String className, Function<T, Component> render) {
    this.render = render;
    addClassNames("plain-list", className);
  }

  public void show(List<T> items) {
    Set<T> gone = new HashSet<>(rows.keySet());
    items.forEach(gone::remove);
    gone.forEach(item -> remove(rows.remove(item)));
    for (int index = 0; index < items.size(); index++) {
      ListItem row =
          rows.computeIfAbsent(items.get(index), item -> new ListItem(render.apply(item)));
      if (index >= getElement().getChildCount()
          || !getElement().getChild(index).equals(row.getElement())) {
        addComponentAtIndex(index, row);
      }
    }
  }
}
