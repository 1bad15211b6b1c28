package dev.forktrail.ui.editor;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/**
 * Draws a site. With {@code ?new}, or on a server without a site, it creates one for a user of all
 * sites.
 */
@Route(value = "site-editor", layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "editor.title", icon = VaadinIcon.PENCIL, order = 80)
public class SiteEditorView extends SitePage {
  private final transient Sites sites;

  SiteEditorView(Sites sites) {
    super(sites, "editor.title");
    this.sites = sites;
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    AllowedSites allowed = ViewAccess.sites();
    boolean asked = event.getLocation().getQueryParameters().getParameters().containsKey("new");
    if (allowed.all() && (asked || allowed.among(sites).isEmpty())) {
      removeAll();
      add(new SiteEditor(null));
    } else {
      super.afterNavigation(event);
    }
  }

  @Override
  protected Component content(String site) {
    return new SiteEditor(site);
  }
}
