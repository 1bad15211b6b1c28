package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.wifi.SurveyMarks;
import dev.forktrail.service.wifi.SurveyPoints;
import dev.forktrail.service.wifi.Surveys;
import dev.forktrail.service.wifi.WifiPlans;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.shell.InMenu;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import java.util.function.Function;

/** Expected accuracy, the access points, a survey, and a check at known points. */
@Route(value = "wifi", layout = Shell.class)
@RequiresRole(Roles.TECHNICIAN)
@InMenu(textKey = "wifi.title", icon = VaadinIcon.SIGNAL, order = 84)
@StyleSheet("context://assets/css/wifi.css")
public class WifiView extends SitePage {
  private final transient Function<String, Bench> benchOf;
  private String tab = "";

  WifiView(Sites sites, WifiPlans plans, SurveyPoints points, SurveyMarks marks, Surveys surveys) {
    super(sites, "wifi.title");
    benchOf = site -> new Bench(site, sites, plans, points, marks, surveys, new SiteMap());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    tab = event.getLocation().getQueryParameters().getSingleParameter("tab").orElse("");
    super.afterNavigation(event);
  }

  @Override
  protected Component content(String site) {
    return new WifiPanel(benchOf.apply(site), tab);
  }
}
