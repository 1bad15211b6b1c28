package dev.forktrail.ui.pallet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import dev.forktrail.ui.stock.StockUpdates;
import java.util.function.Consumer;

/** Finds a pallet. The address keeps the search in {@code q} and the open one in {@code pallet}. */
@Route(value = "pallets", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "pallets.title", icon = VaadinIcon.PACKAGE, order = 20)
@StyleSheet("context://assets/css/stock.css")
@StyleSheet("context://assets/css/pallets.css")
public class PalletsView extends SitePage {
  private final transient Sites sites;
  private final transient Pallets pallets;
  private final transient Forklifts forklifts;
  private final transient StockUpdates updates;

  PalletsView(Sites sites, Pallets pallets, Forklifts forklifts, StockUpdates updates) {
    super(sites, "pallets.title");
    this.sites = sites;
    this.pallets = pallets;
    this.forklifts = forklifts;
    this.updates = updates;
  }

  @Override
  protected Component content(String site) {
    var words = new SiteWords(sites, site);
    Div detail = Parts.box("pallet-detail", new EmptyState(VaadinIcon.BARCODE, "pallets.start"));
    Consumer<String> open =
        sscc -> {
          detail.removeAll();
          detail.add(
              Sscc.find(sscc)
                  .flatMap(digits -> pallets.find(site, digits))
                  .<Component>map(
                      pallet -> new PalletDetail(words, pallet.sscc(), pallets, forklifts, updates))
                  .orElseGet(() -> new EmptyState(VaadinIcon.SEARCH, "pallets.unknown", sscc)));
        };
    query().getSingleParameter("pallet").ifPresent(open);
    var search = new PalletSearch(words, pallets, query(), open);
    updates.follow(search, site, PalletChanged.class::isInstance, search::refresh);
    return Parts.box("pallets", search, detail);
  }
}
