package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One subject of the page: rows to act on, and a form that adds one. */
abstract class AdminCard extends Section {
  final Notice notice = new Notice();
  final Div secret = new Div();

  private final String key;
  private final Div rows = new Div();

  /** Its texts' keys start with {@code admin.SUBJECT.}. */
  AdminCard(String subject) {
    key = "admin." + subject + ".";
    rows.addClassName("admin-rows");
    secret.addClassName("admin-secret");
    add(new H2(text("title")), new Paragraph(text("help")), rows);
  }

  abstract Stream<Component> rows();

  final String text(String name, Object... values) {
    return Texts.get(key + name, values);
  }

  final void refresh() {
    rows.removeAll();
    rows().forEach(rows::add);
    if (rows.getComponentCount() == 0) {
      rows.add(new Paragraph(text("none")));
    }
  }

  final void change(Supplier<String> change) {
    secret.removeAll();
    notice.attempt(change);
    if (ViewAccess.mayOpen(AdminView.class)) {
      refresh();
    }
  }

  /** Ends the card with its form, and fills in the rows. */
  final void finishWith(Supplier<String> adding, Component... fields) {
    Button submit = new Button(text("add"), click -> change(adding));
    submit.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Div form = new Div(fields);
    form.add(submit);
    form.addClassName("admin-form");
    // On release, by when the field has sent its value. In a list, Enter only chooses.
    form.getElement()
        .addEventListener("keyup", enter -> change(adding))
        .setFilter("event.key === 'Enter' && event.target.matches('input:not([role=combobox])')");
    add(form, notice, secret);
    refresh();
  }

  final void showSecret(String value) {
    TextField field = new TextField(Texts.get("admin.secret"));
    field.setValue(value);
    field.setReadOnly(true);
    field.setAutoselect(true);
    secret.add(field);
    field.focus();
  }

  /** A button that asks before it removes. */
  final Button removal(String name, Runnable remove) {
    Button button = rowButton("remove", name);
    button.addThemeVariants(ButtonVariant.LUMO_ERROR);
    button.addClickListener(
        click ->
            confirm(
                text("ask", name),
                text("consequence"),
                text("remove"),
                () ->
                    change(
                        () -> {
                          remove.run();
                          return text("removed", name);
                        })));
    return button;
  }

  /** Asks before something that cannot be undone. */
  static void confirm(String question, String consequence, String verb, Runnable action) {
    ConfirmDialog dialog = new ConfirmDialog();
    dialog.setHeader(question);
    dialog.setText(consequence);
    dialog.setCancelable(true);
    dialog.setCancelText(Texts.get("admin.cancel"));
    dialog.setConfirmText(verb);
    dialog.setConfirmButtonTheme("error primary");
    dialog.addConfirmListener(confirm -> action.run());
    dialog.open();
  }

  final Button rowButton(String action, String name) {
    Button button = new Button(text(action));
    button.setAriaLabel(text(action) + ": " + name);
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  static Component row(String name, List<String> details, Component... actions) {
    Div words = new Div(new Span(name));
    details.forEach(detail -> words.add(new Span(detail)));
    Div row = new Div(words);
    row.add(actions);
    row.addClassName("admin-row");
    return row;
  }

  static String time(Instant time, SiteModel site) {
    return DateTimeFormatter.ofPattern(Texts.get("admin.timePattern"), Texts.LOCALE)
        .format(time.atZone(ZoneId.of(site.timeZone())));
  }
}
