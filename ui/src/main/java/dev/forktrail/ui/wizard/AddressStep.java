package dev.forktrail.ui.wizard;

import static dev.forktrail.ui.wizard.Words.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderFacts;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Where the reader is, and what it says of itself once connected. */
final class AddressStep extends Step {
  private static final int PLAIN_PORT = 5084;
  private static final int TLS_PORT = 5085;

  private final TextField host = new TextField(text("address.host"));
  private final IntegerField port = new IntegerField(text("address.port"));
  private final Checkbox dialsIn = new Checkbox(text("address.dialsIn"));
  private final Checkbox tls = new Checkbox(text("address.tls"));
  private final TextField fingerprint = new TextField(text("address.fingerprint"));
  private final Slot facts = new Slot();

  AddressStep(Wizard wizard) {
    super(wizard);
    Reader reader = session.setup().reader();
    host.setValue(reader.host());
    host.setPlaceholder(text("address.example"));
    host.setValueChangeMode(ValueChangeMode.EAGER);
    host.addClassName("wide");
    host.addKeyUpListener(Key.ENTER, enter -> connect());
    port.setValue(reader.port());
    dialsIn.setValue(reader.dialsIn());
    tls.setValue(reader.tls());
    fingerprint.setValue(Objects.requireNonNullElse(reader.tlsFingerprint(), ""));
    fingerprint.setHelperText(text("address.fingerprint.help"));
    fingerprint.setVisible(reader.tls());
    fingerprint.setWidthFull();
    tls.addValueChangeListener(
        change -> {
          fingerprint.setVisible(tls.getValue());
          if (Objects.equals(port.getValue(), tls.getValue() ? PLAIN_PORT : TLS_PORT)) {
            port.setValue(tls.getValue() ? TLS_PORT : PLAIN_PORT);
          }
        });
    add(
        Parts.box("wizard-form", host, port, Words.button("address.connect", this::connect)),
        Parts.box("wizard-form", tls, dialsIn),
        fingerprint,
        facts);
  }

  private Reader typed() {
    String pin = fingerprint.getValue().strip();
    return new Reader(
        "",
        host.getValue().strip(),
        port.getOptionalValue().orElse(0),
        null,
        false,
        dialsIn.getValue(),
        tls.getValue(),
        tls.getValue() && !pin.isEmpty() ? pin : null);
  }

  private void connect() {
    wizard.act(technician -> session.connect(typed()));
  }

  @Override
  void refresh() {
    ReaderFacts known = session.status().map(ReaderStatus::facts).orElse(null);
    String seen =
        session
            .status()
            .map(ReaderStatus::seenFingerprint)
            .filter(each -> tls.getValue() && !each.equals(fingerprint.getValue()))
            .orElse("");
    facts.show(
        List.of(Optional.ofNullable(known), seen),
        () -> {
          List<Component> parts = new ArrayList<>();
          if (!seen.isEmpty()) {
            Div offer = Words.callout("plain", text("address.seen"), seen);
            offer.add(
                Words.button(
                    "address.trust",
                    () -> {
                      fingerprint.setValue(seen);
                      connect();
                    }));
            parts.add(offer);
          }
          if (known != null) {
            parts.add(
                Parts.box(
                    "wizard-figures",
                    Words.figure("model", known.model()),
                    Words.figure("firmware", known.firmware()),
                    Words.figure(
                        "ports", text("ports.value", known.antennaCount(), known.gpiCount())),
                    Words.figure("band", known.band().isEmpty() ? text("none") : known.band())));
          }
          return parts;
        });
  }

  /** What is on the page must be what is connected. */
  @Override
  boolean ready() {
    return session.connected()
        && Words.address(typed()).equalsIgnoreCase(Words.address(session.setup().reader()));
  }
}
