package dev.forktrail.ui.shipment;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.ShipmentChanged;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.exception.ExceptionFilter;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.service.exception.Exceptions;
import dev.forktrail.service.exception.Settlements;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.shipment.ShipmentFilter;
import dev.forktrail.service.shipment.ShipmentView;
import dev.forktrail.service.shipment.Shipments;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.exception.ExceptionCard;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import dev.forktrail.ui.stock.StockUpdates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Each dock's wrong-pallet alerts and open shipments. */
@Route(value = "shipments", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "shipments.title", icon = VaadinIcon.TRUCK, order = 50)
@StyleSheet("context://assets/css/stock.css")
public class ShipmentsView extends SitePage {
  private static final int MOST_SHOWN = 200;
  private static final ExceptionFilter ALERTS =
      new ExceptionFilter(true, Doubt.Kind.WRONG_PALLET, null, null);

  private final transient Sites sites;
  private final transient Shipments shipments;
  private final transient Pallets pallets;
  private final transient Exceptions exceptions;
  private final transient Settlements settlements;
  private final transient StockUpdates updates;

  ShipmentsView(
      Sites sites,
      Shipments shipments,
      Pallets pallets,
      Exceptions exceptions,
      Settlements settlements,
      StockUpdates updates) {
    super(sites, "shipments.title");
    this.sites = sites;
    this.shipments = shipments;
    this.pallets = pallets;
    this.exceptions = exceptions;
    this.settlements = settlements;
    this.updates = updates;
  }

  @Override
  protected Component content(String site) {
    var board = new Board(new SiteWords(sites, site));
    updates.follow(
        board,
        site,
        event ->
            event instanceof ShipmentChanged
                || event instanceof DoubtChanged
                || event instanceof PalletChanged,
        board::refresh);
    return board;
  }

  private final class Board extends Div {
    private final transient SiteWords words;
    private final boolean mayChange = Operator.isSignedIn();
    private final Map<String, Dock> docks = new HashMap<>();
    private final KeyedList<String> list = new KeyedList<>("docks", this::dock);
    private final EmptyState empty = new EmptyState(VaadinIcon.TRUCK, "shipments.none");
    private final Span cut = Parts.text("muted", Texts.get("shipments.tooMany", MOST_SHOWN));

    Board(SiteWords words) {
      this.words = words;
      addClassName("stock");
      String hint =
          SiteWords.joined(mayChange ? null : Texts.get("shipments.readOnly"), words.timeZone());
      add(
          new Header(new H2(Texts.get("shipments.title")), Parts.text("muted", hint)),
          cut,
          list,
          empty);
    }

    void refresh() {
      List<ShipmentView> open = shipments.list(words.site(), ShipmentFilter.OPEN, "", MOST_SHOWN);
      List<ExceptionView> alerts = exceptions.list(words.site(), ALERTS, "", MOST_SHOWN);
      List<String> gates =
          Stream.concat(
                  open.stream().map(ShipmentView::gate),
                  alerts.stream().flatMap(alert -> Stream.ofNullable(alert.gate())))
              .distinct()
              .sorted(
                  Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
              .toList();
      docks.keySet().retainAll(gates);
      list.show(gates);
      for (String gate : gates) {
        dock(gate).alerts.show(alerts.stream().filter(alert -> gate.equals(alert.gate())).toList());
        dock(gate)
            .loads
            .show(open.stream().filter(each -> each.gate().equals(gate)).map(this::load).toList());
      }
      empty.setVisible(gates.isEmpty());
      cut.setVisible(open.size() == MOST_SHOWN || alerts.size() == MOST_SHOWN);
    }

    private ShipmentCard.Load load(ShipmentView shipment) {
      return new ShipmentCard.Load(shipment, pallets.findAll(words.site(), shipment.missing()));
    }

    private Dock dock(String gate) {
      return docks.computeIfAbsent(gate, id -> new Dock(id, this::alertCard, this::shipmentCard));
    }

    private Component alertCard(ExceptionView alert) {
      var card = new ExceptionCard(alert, words);
      return mayChange ? card.settledWith(settlements) : card;
    }

    private Component shipmentCard(ShipmentCard.Load load) {
      var card = new ShipmentCard(load, words);
      return mayChange ? card.closedWith(shipments, words.site(), load.shipment().id()) : card;
    }
  }
}
