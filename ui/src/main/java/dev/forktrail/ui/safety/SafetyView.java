package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Pulse;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.StockUpdates;

/** Where and when forklifts came too close, and what else happened to them. */
@Route(value = SafetyView.PATH, layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "safety.title", icon = VaadinIcon.SHIELD, order = 60)
@StyleSheet("context://assets/css/safety.css")
@StyleSheet("context://assets/css/safety-records.css")
public class SafetyView extends SitePage {
  static final String PATH = "safety";

  /** Distances grow and colleagues review without an event. */
  private static final long REFRESH_S = 60;

  private final transient SafetyServices services;
  private final transient StockUpdates updates;
  private final transient Pulse pulse;

  SafetyView(SafetyServices services, StockUpdates updates, Pulse pulse) {
    super(services.sites(), "safety.title");
    this.services = services;
    this.updates = updates;
    this.pulse = pulse;
  }

  @Override
  protected Component content(String site) {
    var panel = new SafetyPanel(Scope.ofSignedInUser(services, site), query());
    updates.follow(panel, site, panel::concerns, panel::refresh);
    pulse.repeat(panel, REFRESH_S, panel::refresh);
    return panel;
  }
}
