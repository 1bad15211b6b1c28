package dev.forktrail.ui.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.ui.Texts;

/** Says why there is nothing to show, with the texts {@code KEY.title} and {@code KEY.help}. */
public class EmptyState extends Div {
  public EmptyState(VaadinIcon icon, String key, Object... values) {
    super(
        icon.create(),
        new H2(Texts.get(key + ".title")),
        new Paragraph(Texts.get(key + ".help", values)));
    addClassName("empty-state");
  }
}
