package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;

/** The page's texts, numbers and small pieces. */
final class Words {
  private Words() {}

  static String text(String key, Object... values) {
    return Texts.get("wifi." + key, values);
  }

  static String metres(double value) {
    return text("metres", String.format(Texts.LOCALE, value < 9.995 ? "%.2f" : "%.1f", value));
  }

  static String percent(double share) {
    return text("percent", Math.round(100 * share));
  }

  static String place(Point place) {
    return text(
        "place",
        String.format(Texts.LOCALE, "%.1f", place.x()),
        String.format(Texts.LOCALE, "%.1f", place.y()));
  }

  static H2 heading(String key, Object... values) {
    return new H2(text(key, values));
  }

  static Paragraph note(String key, Object... values) {
    return new Paragraph(text(key, values));
  }

  static Paragraph warning(String key, Object... values) {
    Paragraph warning = note(key, values);
    warning.addClassName("wifi-warning");
    return warning;
  }

  static Div figure(String key, String value) {
    return new Div(Parts.text("wifi-figure", value), new Span(text(key)));
  }

  /** {@code tone} is good, doubt, bad or quiet. */
  static Span badge(String tone, String key, Object... values) {
    Span badge = Parts.text("wifi-badge", text(key, values));
    badge.addClassName(tone);
    return badge;
  }

  static NativeButton link(String label, Runnable action) {
    var button = new NativeButton(label, click -> action.run());
    button.addClassName("wifi-link");
    return button;
  }

  /** Something, with a quieter line beneath it. */
  static Div above(Component main, String detail) {
    return new Div(main, Parts.text("wifi-detail", detail));
  }
}
