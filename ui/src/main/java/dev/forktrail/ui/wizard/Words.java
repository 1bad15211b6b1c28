package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import org.jspecify.annotations.Nullable;

/** The wizard's texts, numbers, links and small parts. */
final class Words {
  private Words() {}

  static String text(String key, Object... values) {
    return Texts.get("wizard." + key, values);
  }

  /** With its unit, or a dash if there is no value. */
  static String measure(String unit, @Nullable Double value) {
    return value == null || value.isNaN() ? text("none") : text("unit." + unit, number(value));
  }

  static String number(double value) {
    return new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Texts.LOCALE))
        .format(Math.round(value * 10) / 10.0)
        .replace('-', '−');
  }

  static String address(Reader reader) {
    return SiteWords.joined(
        reader.host() + ":" + reader.port(),
        reader.tls() ? text("tls") : null,
        reader.dialsIn() ? text("dialsIn") : null);
  }

  static String link(String path, String site, String name, Object value) {
    return path
        + "?"
        + QueryParameters.of("site", site).merging(name, value.toString()).getQueryString();
  }

  static String gateList(String site) {
    return GateWizardView.PATH + "?" + QueryParameters.of("site", site).getQueryString();
  }

  static Anchor back(String site) {
    Anchor back =
        new Anchor(gateList(site), VaadinIcon.ARROW_LEFT.create(), new Span(text("allGates")));
    back.addClassName("wizard-back");
    return back;
  }

  /** The tone is good, warn, bad or plain. */
  static Span badge(String tone, String words) {
    Span badge = Parts.text("wizard-badge", words);
    badge.addClassName(tone);
    return badge;
  }

  static Div callout(String tone, String title, String detail) {
    Div callout = Parts.box("wizard-callout", new Span(title), new Paragraph(detail));
    callout.addClassName(tone);
    return callout;
  }

  static Div figure(String key, String value) {
    return Parts.box("wizard-figure", new Span(text(key)), new Span(value));
  }

  static Span code(String text) {
    return Parts.text("wizard-code", text);
  }

  static Button primary(String key, Runnable action) {
    Button button = button(key, action);
    button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    return button;
  }

  static Button button(String key, Runnable action) {
    return new Button(text(key), click -> action.run());
  }
}
