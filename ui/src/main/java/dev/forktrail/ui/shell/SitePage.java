package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.shared.Registration;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;

/**
 * A view about one site. It builds its content anew for each site that the user chooses, and treats
 * a site that is not theirs as one that does not exist.
 */
public abstract class SitePage extends Div implements AfterNavigationObserver, HasDynamicTitle {
  private static final int POLL_MS = 3000;

  private final transient Sites sites;
  private final String titleKey;
  private QueryParameters query = QueryParameters.empty();

  protected SitePage(Sites sites, String titleKey) {
    this.sites = sites;
    this.titleKey = titleKey;
    addClassName("site-page");
  }

  protected abstract Component content(String site);

  /** The parameters of the address that the content is built for. */
  protected final QueryParameters query() {
    return query;
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    query = event.getLocation().getQueryParameters();
    SiteChoice choice = new SiteChoice(ViewAccess.sites().among(sites), event.getLocation());
    removeAll();
    add(choice.chosen().map(site -> content(site.id())).orElseGet(() -> missing(choice)));
  }

  @Override
  public String getPageTitle() {
    return Texts.get("pageTitle", Texts.get(titleKey));
  }

  /** The empty state, which gives way by itself once the site has been added. */
  private Component missing(SiteChoice choice) {
    AllowedSites allowed = ViewAccess.sites();
    EmptyState state =
        choice.all().isEmpty()
            ? new EmptyState(VaadinIcon.FACTORY, allowed.all() ? "noSite" : "noOwnSite")
            : new EmptyState(VaadinIcon.FACTORY, "unknownSite", choice.wanted().orElseThrow());
    VaadinRequest request = VaadinRequest.getCurrent();
    if (allowed.all() && request != null && request.isUserInRole(Roles.TECHNICIAN)) {
      Anchor create = new Anchor("site-editor?new=1", Texts.get("editor.create"));
      create.getStyle().setColor("var(--accent)").setFontWeight(600);
      state.add(create);
    }
    UI ui = UI.getCurrent();
    ui.setPollInterval(POLL_MS);
    Registration polling =
        ui.addPollListener(
            poll -> {
              if (!allowed.among(sites).equals(choice.all())) {
                ui.refreshCurrentRoute(false);
              }
            });
    state.addDetachListener(
        detach -> {
          polling.remove();
          ui.setPollInterval(-1);
        });
    return state;
  }
}
