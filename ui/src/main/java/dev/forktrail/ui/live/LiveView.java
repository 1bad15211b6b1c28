package dev.forktrail.ui.live;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/** The start page: the map and the feed of crossings. */
@Route(value = "", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "live.title", icon = VaadinIcon.MAP_MARKER, order = 10)
@StyleSheet("context://assets/css/live.css")
public class LiveView extends SitePage {
  private final transient LiveSites live;

  LiveView(Sites sites, LiveSites live) {
    super(sites, "live.title");
    this.live = live;
  }

  @Override
  protected Component content(String site) {
    return new LivePanel(live, site);
  }
}
