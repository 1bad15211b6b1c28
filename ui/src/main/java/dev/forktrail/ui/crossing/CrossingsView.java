package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/** Past crossings, and why each was judged as it was. */
@Route(value = CrossingsView.PATH, layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "crossings.title", icon = VaadinIcon.EXCHANGE, order = 30)
@StyleSheet("context://assets/css/crossings.css")
public class CrossingsView extends SitePage {
  static final String PATH = "crossings";

  private final transient Sites sites;
  private final transient Crossings crossings;

  CrossingsView(Sites sites, Crossings crossings) {
    super(sites, "crossings.title");
    this.sites = sites;
    this.crossings = crossings;
  }

  @Override
  protected Component content(String site) {
    return new CrossingsPanel(crossings, site, sites.require(site), query());
  }
}
