package dev.forktrail.ui.phone;

import static dev.forktrail.ui.phone.Words.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.service.enrolment.PhoneView;
import dev.forktrail.service.enrolment.Phones;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The forklifts on one side; the two steps that set up a phone on the other. */
final class PhonesPanel extends Div {
  private final transient SiteWords words;
  private final transient Phones phones;
  private final AppCard app;
  private final EnrolCard enrol;
  private final Span count = Parts.text("phones-count", "");
  private final KeyedList<String> list;
  private final Map<String, PhoneRow> rows = new HashMap<>();
  private final EmptyState none = new EmptyState(VaadinIcon.TRUCK, "phones.none");

  PhonesPanel(SiteWords words, Phones phones, String server, AppCard app, EnrolCard enrol) {
    this.words = words;
    this.phones = phones;
    this.app = app;
    this.enrol = enrol;
    list = new KeyedList<>("phones-list", this::row);
    list.addClassName("panel");
    none.addClassName("panel");
    addClassNames("stock", "phones");
    add(new Header(new H2(text("title")), count, Parts.text("muted", words.timeZone())));
    AddressWarning.of(server)
        .ifPresent(
            key ->
                add(
                    Parts.box(
                        "phones-warning",
                        VaadinIcon.WARNING.create(),
                        new Span(text(key, server)))));
    add(Parts.box("phones-body", new Div(list, none), Parts.box("phones-steps", app, enrol)));
  }

  void refresh() {
    List<PhoneView> all = phones.list(words.site());
    List<String> forklifts = all.stream().map(PhoneView::forklift).toList();
    rows.keySet().retainAll(Set.copyOf(forklifts));
    list.show(forklifts);
    all.forEach(phone -> row(phone.forklift()).show(phone));
    list.setVisible(!all.isEmpty());
    none.setVisible(all.isEmpty());
    count.setText(
        text("count", all.stream().filter(phone -> phone.enrolled() != null).count(), all.size()));
    app.refresh();
    enrol.refresh();
  }

  private PhoneRow row(String forklift) {
    return rows.computeIfAbsent(
        forklift,
        id ->
            new PhoneRow(
                id,
                words,
                () -> enrol.begin(id),
                () -> {
                  phones.revoke(words.site(), id);
                  refresh();
                }));
  }
}
