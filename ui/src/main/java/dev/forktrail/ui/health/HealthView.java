package dev.forktrail.ui.health;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.health.Accuracies;
import dev.forktrail.service.health.Devices;
import dev.forktrail.service.health.Problems;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.SiteWords;
import dev.forktrail.ui.stock.StockUpdates;

/** The health of a site's devices, problems first. */
@Route(value = "health", layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "health.title", icon = VaadinIcon.STETHOSCOPE, order = 86)
@StyleSheet("context://assets/css/stock.css")
@StyleSheet("context://assets/css/health.css")
public class HealthView extends SitePage {
  private final transient Sites sites;
  private final transient Problems problems;
  private final transient Devices devices;
  private final transient Accuracies accuracies;
  private final transient StockUpdates updates;

  HealthView(
      Sites sites,
      Problems problems,
      Devices devices,
      Accuracies accuracies,
      StockUpdates updates) {
    super(sites, "health.title");
    this.sites = sites;
    this.problems = problems;
    this.devices = devices;
    this.accuracies = accuracies;
    this.updates = updates;
  }

  @Override
  protected Component content(String site) {
    var panel = new HealthPanel(new SiteWords(sites, site));
    updates.follow(
        panel,
        site,
        HealthView::matters,
        () -> {
          var open = problems.open(site);
          panel.showProblems(open, problems.ended(site, HealthPanel.MOST_ENDED));
          panel.showDevices(devices.list(site, open), accuracies.list(site, Accuracies.USUAL_DAYS));
        });
    return panel;
  }

  private static boolean matters(Event event) {
    return event instanceof HealthChanged
        || event instanceof PresenceChanged
        || event instanceof PassJudged;
  }
}
