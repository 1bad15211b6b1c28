package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.commission.Acceptances;
import dev.forktrail.service.commission.Commissioning;
import dev.forktrail.service.reader.ReaderConnections;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.SiteWords;

/** The gates of a site with their state, or the wizard for the one that the address names. */
@Route(value = GateWizardView.PATH, layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "wizard.title", icon = VaadinIcon.MAGIC, order = 82)
@StyleSheet("context://assets/css/wizard.css")
public class GateWizardView extends SitePage {
  static final String PATH = "gate-wizard";

  private final transient Sites sites;
  private final transient Commissioning commissioning;
  private final transient Acceptances acceptances;
  private final transient ReaderConnections connections;

  GateWizardView(
      Sites sites,
      Commissioning commissioning,
      Acceptances acceptances,
      ReaderConnections connections) {
    super(sites, "wizard.title");
    this.sites = sites;
    this.commissioning = commissioning;
    this.acceptances = acceptances;
    this.connections = connections;
  }

  @Override
  protected Component content(String site) {
    var words = new SiteWords(sites, site);
    String gate = query().getSingleParameter("gate").orElse("");
    if (words.model().gate(gate).isPresent()) {
      return new Wizard(commissioning.open(site, gate), words);
    }
    if (words.model().gates().isEmpty()) {
      var empty = new EmptyState(VaadinIcon.MAGIC, "wizard.noGates");
      Anchor editor =
          new Anchor(
              "site-editor?" + QueryParameters.of("site", site).getQueryString(),
              Words.text("openEditor"));
      editor.addClassName("wizard-link");
      empty.add(editor);
      return empty;
    }
    return new GateList(words, acceptances.latest(site), connections, gate);
  }
}
