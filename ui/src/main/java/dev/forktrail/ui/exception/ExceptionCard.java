package dev.forktrail.ui.exception;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.service.exception.SettlementInput;
import dev.forktrail.service.exception.Settlements;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One exception in plain words: the ways to settle it, or who did. */
public class ExceptionCard extends Div {
  private final transient ExceptionView exception;
  private final transient SiteWords words;

  public ExceptionCard(ExceptionView exception, SiteWords words) {
    this.exception = exception;
    this.words = words;
    addClassNames("exception", "panel");
    boolean alert = exception.open() && exception.kind() == Doubt.Kind.WRONG_PALLET;
    setClassName("alert", alert);
    VaadinIcon icon =
        alert
            ? VaadinIcon.WARNING
            : exception.open() ? VaadinIcon.QUESTION_CIRCLE : VaadinIcon.CHECK;
    String seen =
        SiteWords.joined(
            SiteWords.witnesses(exception.gate(), exception.forklift()),
            words.time(exception.time()));
    Div pallets = Parts.box("row");
    exception.pallets().forEach(sscc -> pallets.add(words.palletLink(sscc)));
    add(
        new Header(
            icon.create(),
            Parts.text("strong", Texts.get("exceptions.kind." + exception.kind())),
            Parts.text("muted", seen)),
        new Span(exception.detail()),
        pallets);
    ExceptionView.Settlement how = exception.settlement();
    if (how != null) {
      String outcome =
          how.zone() == null
              ? Texts.get("exceptions.left")
              : Texts.get("exceptions.in", words.zone(how.zone()));
      add(
          Parts.text(
              "outcome",
              SiteWords.joined(
                  Texts.get("exceptions.settledBy", how.actor(), words.time(how.time())),
                  outcome,
                  how.note())));
    }
  }

  /** Adds a button for each way to settle it. */
  public ExceptionCard settledWith(Settlements settlements) {
    TextField note = field("exceptions.note");
    BiConsumer<@Nullable String, @Nullable String> settle =
        (zone, sscc) ->
            Operator.change(
                Texts.get("exceptions.done"),
                user -> {
                  var input =
                      new SettlementInput(
                          zone, sscc, note.getValue().isBlank() ? null : note.getValue().strip());
                  settlements.settle(words.site(), exception.id(), user, input);
                  setEnabled(false);
                });
    Div ways = Parts.box("row", note);
    if (exception.epc() != null) {
      TextField sscc = field("exceptions.sscc");
      ways.add(
          sscc,
          new Button(
              Texts.get("exceptions.assign"),
              click -> settle.accept(null, sscc.getValue().strip())));
    } else if (!exception.pallets().isEmpty()) {
      for (String zone : exception.zones()) {
        ways.add(
            new Button(
                Texts.get("exceptions.in", words.zone(zone)), click -> settle.accept(zone, null)));
      }
    }
    ways.add(new Button(Texts.get("exceptions.leave"), click -> settle.accept(null, null)));
    add(ways);
    return this;
  }

  private static TextField field(String key) {
    TextField field = new TextField();
    field.setAriaLabel(Texts.get(key));
    field.setPlaceholder(Texts.get(key));
    return field;
  }
}
