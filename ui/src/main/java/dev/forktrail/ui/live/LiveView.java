package dev.forktrail.ui.live;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.live.detail.Inspector;
import dev.forktrail.ui.live.layer.LiveLayers;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/** The start page: the map and the feed of crossings. */
@Route(value = "", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "live.title", icon = VaadinIcon.MAP_MARKER, order = 10)
@StyleSheet("context://assets/css/live.css")
@StyleSheet("context://assets/css/live-tools.css")
public class LiveView extends SitePage {
  private final transient LiveSites live;
  private final transient LiveLayers layers;
  private final transient Inspector inspector;

  LiveView(Sites sites, LiveSites live, LiveLayers layers, Inspector inspector) {
    super(sites, "live.title");
    this.live = live;
    this.layers = layers;
    this.inspector = inspector;
  }

  @Override
  protected Component content(String site) {
    return new LivePanel(live, layers, inspector, site);
  }
}
