package dev.forktrail.ui.shipment;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.shipment.ShipmentInput;
import dev.forktrail.service.shipment.ShipmentView;
import dev.forktrail.service.shipment.Shipments;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import java.util.function.Supplier;

/** An open shipment's progress, and where its missing pallets are. */
class ShipmentCard extends Div {
  /** A shipment with the pallets that it still lacks. */
  record Load(ShipmentView shipment, List<PalletView> missing) {}

  ShipmentCard(Load load, SiteWords words) {
    ShipmentView shipment = load.shipment();
    String count =
        Texts.get("shipments.progress", shipment.loaded().size(), shipment.pallets().size());
    HtmlContainer bar = new HtmlContainer("progress");
    bar.getElement()
        .setAttribute("max", String.valueOf(shipment.pallets().size()))
        .setAttribute("value", String.valueOf(shipment.loaded().size()))
        .setAttribute("aria-label", count);
    addClassNames("shipment", "panel");
    add(new Header(Parts.text("strong", shipment.id()), Parts.text("muted", count)), bar);
    if (shipment.missing().isEmpty()) {
      add(
          Parts.box(
              "complete", VaadinIcon.CHECK.create(), new Span(Texts.get("shipments.complete"))));
      return;
    }
    OrderedList missing = new OrderedList();
    missing.addClassNames("plain-list", "missing");
    for (PalletView pallet : load.missing()) {
      missing.add(
          new ListItem(
              words.palletLink(pallet.sscc()),
              Parts.text("muted", SiteWords.joined(pallet.article(), words.place(pallet)))));
    }
    add(new Span(Texts.get("shipments.missing", shipment.missing().size())), missing);
  }

  /** Adds the button that closes it, which asks first if pallets are missing. */
  ShipmentCard closedWith(Shipments shipments, String site, String id) {
    Supplier<ShipmentView> current = () -> shipments.find(site, id).orElseThrow();
    Runnable close =
        () ->
            Operator.change(
                Texts.get("shipments.closed", id),
                user -> {
                  // Read again: the WMS may have changed it while the question was open.
                  ShipmentView now = current.get();
                  shipments.put(site, id, user, new ShipmentInput(now.gate(), now.pallets(), true));
                });
    Button button = new Button(Texts.get("shipments.close"));
    button.addClickListener(
        click -> {
          ShipmentView now = current.get();
          if (now.missing().isEmpty()) {
            close.run();
          } else {
            confirm(now, close);
          }
        });
    add(Parts.box("row", button));
    return this;
  }

  private static void confirm(ShipmentView shipment, Runnable close) {
    new ConfirmDialog(
            Texts.get("shipments.confirm.title", shipment.id()),
            Texts.get(
                "shipments.confirm.help", shipment.missing().size(), shipment.pallets().size()),
            Texts.get("shipments.confirm.yes"),
            confirmed -> close.run(),
            Texts.get("shipments.confirm.no"),
            cancelled -> {})
        .open();
  }
}
