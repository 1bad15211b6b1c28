package dev.forktrail.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.account.Tokens;
import dev.forktrail.service.account.Users;
import dev.forktrail.service.audit.AuditLog;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.webhook.AllowLists;
import dev.forktrail.service.webhook.WebhookAdmin;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.access.ViewAccess;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Who and what may reach the server, where it may send events, and what it keeps. */
@Route(value = "admin", layout = Shell.class)
@RequiresRole(Roles.ADMIN)
@InMenu(textKey = "admin.title", icon = VaadinIcon.COG, order = 90)
@StyleSheet("context://assets/css/admin.css")
@StyleSheet("context://assets/css/audit.css")
public class AdminView extends SitePage {
  private static final List<String> TABS =
      List.of("users", "tokens", "webhooks", "privacy", "audit");

  private final transient Sites sites;
  private final transient Users users;
  private final transient Tokens tokens;
  private final transient WebhookAdmin webhooks;
  private final transient AllowLists targets;
  private final transient Privacy privacy;
  private final transient AuditLog auditLog;
  private String tab = "users";

  AdminView(
      Sites sites,
      Users users,
      Tokens tokens,
      WebhookAdmin webhooks,
      AllowLists targets,
      Privacy privacy,
      AuditLog auditLog) {
    super(sites, "admin.title");
    this.auditLog = auditLog;
    this.sites = sites;
    this.users = users;
    this.tokens = tokens;
    this.webhooks = webhooks;
    this.targets = targets;
    this.privacy = privacy;
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    QueryParameters query = event.getLocation().getQueryParameters();
    tab = query.getSingleParameter("tab").filter(openTabs()::contains).orElse(openTabs().get(0));
    if (managesUsers() && ownSites().isEmpty()) {
      // Users belong to no site, and someone must add the technician who adds the first.
      removeAll();
      add(page(new UsersCard(users, ownSites())));
    } else {
      super.afterNavigation(event);
    }
  }

  @Override
  protected Component content(String site) {
    SiteModel model = sites.require(site);
    return switch (tab) {
      case "tokens" -> page(tabs(site), new TokensCard(tokens, site, model));
      case "webhooks" ->
          page(tabs(site), new TargetsCard(targets, site), new WebhooksCard(webhooks, site, model));
      case "privacy" -> page(tabs(site), new PrivacyCard(privacy, site));
      case "audit" -> page(tabs(site), new AuditCard(auditLog, site, model));
      default -> page(tabs(site), new UsersCard(users, ownSites()));
    };
  }

  private List<SiteSummary> ownSites() {
    return ViewAccess.sites().among(sites);
  }

  private static boolean managesUsers() {
    return VaadinRequest.getCurrent().isUserInRole(Roles.SERVER_ADMIN);
  }

  private static List<String> openTabs() {
    return TABS.stream().filter(name -> managesUsers() || !name.equals("users")).toList();
  }

  private Nav tabs(String site) {
    Nav tabs = new Nav();
    tabs.setAriaLabel(Texts.get("admin.title"));
    for (String name : openTabs()) {
      RouterLink link = new RouterLink(Texts.get("admin." + name + ".title"), AdminView.class);
      link.setQueryParameters(
          QueryParameters.simple(new TreeMap<>(Map.of("site", site, "tab", name))));
      link.getElement().setAttribute("aria-current", Boolean.toString(name.equals(tab)));
      tabs.add(link);
    }
    return tabs;
  }

  private static Div page(Component... parts) {
    Div page = new Div(parts);
    page.addClassName("admin");
    return page;
  }
}
