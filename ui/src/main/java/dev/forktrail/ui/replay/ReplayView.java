package dev.forktrail.ui.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.privacy.PrivacySettings;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import java.time.ZoneId;

/** Any past stretch, played on the map. */
@Route(value = ReplayView.PATH, layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@InMenu(textKey = "replay.title", icon = VaadinIcon.TIME_BACKWARD, order = 75)
@StyleSheet("context://assets/css/replay.css")
public class ReplayView extends SitePage {
  public static final String PATH = "replay";

  private final transient Sites sites;
  private final transient Replays replays;
  private final transient Privacy privacy;

  ReplayView(Sites sites, Replays replays, Privacy privacy) {
    super(sites, "replay.title");
    this.sites = sites;
    this.replays = replays;
    this.privacy = privacy;
  }

  /** Letters would hide nothing here: played up to the present, they meet the live map's names. */
  @Override
  protected Component content(String site) {
    PrivacySettings settings = privacy.settings(site);
    return replays.showsForklifts(site)
        ? new ReplayPanel(
            replays, site, ZoneId.of(sites.require(site).timeZone()), settings.trackDays(), query())
        : new EmptyState(
            VaadinIcon.LOCK, "replay.hidden", Texts.get("admin.users." + settings.forkliftRole()));
  }
}
