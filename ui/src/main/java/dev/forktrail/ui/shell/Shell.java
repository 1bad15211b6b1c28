package dev.forktrail.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import jakarta.enterprise.context.Dependent;

/** The top bar and the navigation around the current page. */
@Dependent
@StyleSheet("context://assets/css/shell.css")
public class Shell extends Div implements RouterLayout, AfterNavigationObserver {
  private final transient Sites sites;
  private final Header bar = new Header();
  private final Navigation navigation = new Navigation();
  private final Main page = new Main();

  Shell(Sites sites) {
    this.sites = sites;
    addClassName("shell");
    add(bar, navigation, page);
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    page.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    SiteChoice choice = new SiteChoice(sites.list(), event.getLocation());
    Span brand = new Span(Texts.get("product"));
    brand.addClassName("brand");
    bar.removeAll();
    bar.add(brand);
    if (choice.all().size() > 1) {
      bar.add(siteSelect(choice));
    } else {
      choice.chosen().ifPresent(site -> bar.add(new H1(site.name())));
    }
    bar.add(account());
    navigation.show(
        event.getActiveChain().get(0).getClass(),
        choice.chosen().map(SiteChoice::query).orElse(QueryParameters.empty()));
  }

  private static Component siteSelect(SiteChoice choice) {
    Select<SiteSummary> select = new Select<>();
    select.setAriaLabel(Texts.get("shell.site"));
    select.setPlaceholder(Texts.get("shell.site"));
    select.setItemLabelGenerator(SiteSummary::name);
    select.setItems(choice.all());
    choice.chosen().ifPresent(select::setValue);
    select.addValueChangeListener(
        change ->
            UI.getCurrent()
                .navigate(choice.location().getPath(), SiteChoice.query(change.getValue())));
    return select;
  }

  private static Component account() {
    HtmlContainer form = new HtmlContainer("form");
    form.addClassName("account");
    form.getElement().setAttribute("method", "post").setAttribute("action", "/logout");
    form.add(
        new Span(VaadinRequest.getCurrent().getUserPrincipal().getName()),
        new NativeButton(Texts.get("signOut")));
    return form;
  }
}
