package dev.forktrail.ui.overview;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.overview.SiteFigures;
import dev.forktrail.service.overview.SiteOverview;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.shell.AboutAllSites;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Pulse;
import dev.forktrail.ui.shell.Shell;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** All of the user's sites at a glance. */
@Route(value = "sites", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "sites.title", icon = VaadinIcon.FACTORY, order = 5, needsSites = 2)
@StyleSheet("context://assets/css/stock.css")
@StyleSheet("context://assets/css/sites.css")
public class OverviewView extends Div
    implements AfterNavigationObserver, HasDynamicTitle, AboutAllSites {
  private static final long REFRESH_S = 3;

  private final transient SiteOverview overview;
  private final transient Pulse pulse;
  private final transient AllowedSites allowed = ViewAccess.sites();
  private boolean reading;

  OverviewView(SiteOverview overview, Pulse pulse) {
    this.overview = overview;
    this.pulse = pulse;
    addClassName("site-page");
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    var panel = new OverviewPanel(event.getLocation().getQueryParameters());
    panel.show(overview.of(allowed));
    pulse.repeat(panel, REFRESH_S, () -> panel.getUI().ifPresent(page -> refresh(page, panel)));
    removeAll();
    add(panel);
  }

  @Override
  public String getPageTitle() {
    return Texts.get("pageTitle", Texts.get("shell.allSites"));
  }

  /** Not on the timer's thread, which all pages share and a slow database must not hold up. */
  private void refresh(UI page, OverviewPanel panel) {
    if (reading) {
      panel.showWaiting();
      return;
    }
    reading = true;
    var unused =
        CompletableFuture.supplyAsync(
                () -> overview.of(allowed), Infrastructure.getDefaultWorkerPool())
            .whenComplete(
                (figures, failure) ->
                    page.accessLater(() -> finish(panel, figures), () -> {}).run());
  }

  private void finish(OverviewPanel panel, @Nullable List<SiteFigures> figures) {
    reading = false;
    if (figures == null) {
      panel.showWaiting();
    } else {
      panel.show(figures);
    }
  }
}
