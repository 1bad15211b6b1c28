package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.Routes;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/** Distance and time of the fleet and of each forklift, and their spaghetti plots. */
@Route(value = "fleet", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "fleet.title", icon = VaadinIcon.BAR_CHART_H, order = 70)
@StyleSheet("context://assets/css/fleet.css")
public class FleetView extends SitePage {
  private final transient Sites sites;
  private final transient Activity activity;
  private final transient Routes routes;
  private final transient Privacy privacy;

  FleetView(Sites sites, Activity activity, Routes routes, Privacy privacy) {
    super(sites, "fleet.title");
    this.sites = sites;
    this.activity = activity;
    this.routes = routes;
    this.privacy = privacy;
  }

  @Override
  protected Component content(String site) {
    return new FleetPanel(
        new Source(site, sites.require(site), activity, routes, privacy), query());
  }
}
