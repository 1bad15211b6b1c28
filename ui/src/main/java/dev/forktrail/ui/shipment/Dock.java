package dev.forktrail.ui.shipment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.KeyedList;
import java.util.function.Function;

/** One gate's column: its alerts above its shipments. */
class Dock extends Section {
  final KeyedList<ExceptionView> alerts;
  final KeyedList<ShipmentCard.Load> loads;

  Dock(
      String gate,
      Function<ExceptionView, Component> alert,
      Function<ShipmentCard.Load, Component> load) {
    alerts = new KeyedList<>("cards", alert);
    loads = new KeyedList<>("cards", load);
    add(new H3(Texts.get("shipments.dock", gate)), alerts, loads);
  }
}
