package dev.forktrail.ui.exception;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.exception.Exceptions;
import dev.forktrail.service.exception.Settlements;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.SiteWords;
import dev.forktrail.ui.stock.StockUpdates;

/** The queue of exceptions; with {@code show=settled} in the address, the settled ones. */
@Route(value = "exceptions", layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "exceptions.title", icon = VaadinIcon.WARNING, order = 40)
@StyleSheet("context://assets/css/stock.css")
public class ExceptionsView extends SitePage {
  private final transient Sites sites;
  private final transient Exceptions exceptions;
  private final transient Settlements settlements;
  private final transient StockUpdates updates;
  private boolean settled;

  ExceptionsView(
      Sites sites, Exceptions exceptions, Settlements settlements, StockUpdates updates) {
    super(sites, "exceptions.title");
    this.sites = sites;
    this.exceptions = exceptions;
    this.settlements = settlements;
    this.updates = updates;
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    settled = event.getLocation().getQueryParameters().getParameters("show").contains("settled");
    super.afterNavigation(event);
  }

  @Override
  protected Component content(String site) {
    var queue = new ExceptionQueue(new SiteWords(sites, site), settled, exceptions, settlements);
    updates.follow(queue, site, DoubtChanged.class::isInstance, queue::refresh);
    return queue;
  }
}
