package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;

/** A view about one site. It builds its content anew for each site that the user chooses. */
public abstract class SitePage extends Div implements AfterNavigationObserver, HasDynamicTitle {
  private final transient Sites sites;
  private final String titleKey;

  protected SitePage(Sites sites, String titleKey) {
    this.sites = sites;
    this.titleKey = titleKey;
    addClassName("site-page");
  }

  protected abstract Component content(String site);

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    SiteChoice choice = new SiteChoice(sites.list(), event.getLocation());
    removeAll();
    add(choice.chosen().map(site -> content(site.id())).orElseGet(() -> missing(choice)));
  }

  @Override
  public String getPageTitle() {
    return Texts.get("pageTitle", Texts.get(titleKey));
  }

  private static Component missing(SiteChoice choice) {
    return choice.all().isEmpty()
        ? new EmptyState(VaadinIcon.FACTORY, "noSite")
        : new EmptyState(VaadinIcon.FACTORY, "unknownSite", choice.wanted().orElseThrow());
  }
}
