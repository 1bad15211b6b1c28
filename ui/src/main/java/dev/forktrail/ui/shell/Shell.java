package dev.forktrail.ui.shell;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouterLayout;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import jakarta.enterprise.context.Dependent;

/** The top bar and the navigation around the current page. */
@Dependent
@JsModule("context://assets/shell/shell.js")
@StyleSheet("context://assets/css/shell.css")
public class Shell extends Div implements RouterLayout, AfterNavigationObserver {
  private final transient Sites sites;
  private final TopBar bar = new TopBar();
  private final Navigation navigation = new Navigation();
  private final Main page = new Main();

  Shell(Sites sites, Pulse pulse) {
    this.sites = sites;
    addClassName("shell");
    page.setId("page");
    // A page that has nothing to focus must still scroll by keyboard.
    page.getElement().setAttribute("tabindex", "0");
    add(skipLink(), bar, new ConnectionNotice(pulse), navigation, page);
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    page.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    SiteChoice choice = new SiteChoice(ViewAccess.sites().among(sites), event.getLocation());
    String timeZone =
        choice.chosen().flatMap(site -> sites.model(site.id())).orElse(SiteModel.EMPTY).timeZone();
    if (event.getActiveChain().get(0) instanceof AboutAllSites) {
      bar.showAll(choice.all(), timeZone);
    } else {
      bar.show(choice, timeZone);
    }
    navigation.show(
        event.getLocation().getPath(),
        choice.chosen().map(SiteChoice::query).orElse(QueryParameters.empty()),
        choice.all().size());
  }

  private static Anchor skipLink() {
    Anchor link = new Anchor("#page", Texts.get("shell.skip"));
    link.addClassName("skip-link");
    link.setRouterIgnore(true);
    return link;
  }
}
