package dev.forktrail.ui.stock;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** Small pieces of a page. */
public final class Parts {
  private Parts() {}

  public static Span text(String className, String text) {
    Span span = new Span(text);
    span.addClassName(className);
    return span;
  }

  public static Div box(String className, Component... children) {
    Div box = new Div(children);
    box.addClassName(className);
    return box;
  }
}
