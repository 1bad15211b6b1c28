package dev.forktrail.ui.phone;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.enrolment.AppDownload;
import dev.forktrail.service.enrolment.Enrolments;
import dev.forktrail.service.enrolment.Links;
import dev.forktrail.service.enrolment.Phones;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Pulse;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.SiteWords;

/** The forklifts' phones. */
@Route(value = "phones", layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "phones.title", icon = VaadinIcon.MOBILE, order = 85)
@StyleSheet("context://assets/css/stock.css")
@StyleSheet("context://assets/css/phones.css")
public class PhonesView extends SitePage {
  private final transient Sites sites;
  private final transient Phones phones;
  private final transient Enrolments enrolments;
  private final transient Links links;
  private final transient AppDownload download;
  private final transient Pulse pulse;

  PhonesView(
      Sites sites,
      Phones phones,
      Enrolments enrolments,
      Links links,
      AppDownload download,
      Pulse pulse) {
    super(sites, "phones.title");
    this.sites = sites;
    this.phones = phones;
    this.enrolments = enrolments;
    this.links = links;
    this.download = download;
    this.pulse = pulse;
  }

  /** Behind a proxy, only the browser knows the address that it used. */
  @Override
  protected Component content(String site) {
    var page = new Div();
    UI.getCurrent()
        .getPage()
        .executeJs("return location.origin")
        .then(String.class, origin -> page.add(panel(new SiteWords(sites, site), origin)));
    return page;
  }

  private PhonesPanel panel(SiteWords words, String origin) {
    var panel =
        new PhonesPanel(
            words,
            phones,
            links.server(origin),
            new AppCard(download, links, origin),
            new EnrolCard(enrolments, phones, words.site(), origin));
    panel.refresh();
    pulse.repeat(panel, 1, panel::refresh);
    return panel;
  }
}
