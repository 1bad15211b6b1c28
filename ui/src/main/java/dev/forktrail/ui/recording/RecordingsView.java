package dev.forktrail.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.recording.Recordings;
import dev.forktrail.service.recording.Trials;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.transfer.SiteArchives;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;

/** Downloads a stretch of time, and tries other settings on it. */
@Route(value = "recordings", layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "recordings.title", icon = VaadinIcon.FLASK, order = 88)
@StyleSheet("context://assets/css/recordings.css")
public class RecordingsView extends SitePage {
  private final transient Services services;
  private final transient Privacy privacy;

  record Services(Sites sites, Recordings recordings, Trials trials, SiteArchives archives) {}

  RecordingsView(
      Sites sites, Recordings recordings, Trials trials, SiteArchives archives, Privacy privacy) {
    super(sites, "recordings.title");
    this.services = new Services(sites, recordings, trials, archives);
    this.privacy = privacy;
  }

  @Override
  protected Component content(String site) {
    if (!privacy.showsForklifts(site, VaadinRequest.getCurrent()::isUserInRole)) {
      String least = Texts.get("admin.users." + privacy.settings(site).forkliftRole());
      return new EmptyState(VaadinIcon.LOCK, "recordings.hidden", least);
    }
    return new RecordingsPanel(site, services, query());
  }
}
