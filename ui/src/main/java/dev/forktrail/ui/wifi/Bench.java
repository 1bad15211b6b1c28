package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.wifi.SurveyMarks;
import dev.forktrail.service.wifi.SurveyPoints;
import dev.forktrail.service.wifi.Surveys;
import dev.forktrail.service.wifi.WifiPlans;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.SiteMap;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.Consumer;

/** What all tabs work with: one site, its services, and the map that they share. */
record Bench(
    String site,
    Sites sites,
    WifiPlans plans,
    SurveyPoints points,
    SurveyMarks marks,
    Surveys surveys,
    SiteMap map) {
  private static final double FOCUS_M = 20;

  SiteModel model() {
    return sites.require(site);
  }

  void focusOn(Point place) {
    map.focusOn(place.x(), place.y(), FOCUS_M);
  }

  String clock(double timeS) {
    return DateTimeFormatter.ofPattern("d MMM, HH:mm:ss", Texts.LOCALE)
        .format(Times.instant(timeS).atZone(ZoneId.of(model().timeZone())));
  }

  /** Makes a change in the user's name, if they still hold the role, or shows why it failed. */
  void change(Consumer<String> asUser) {
    try {
      VaadinRequest request = VaadinRequest.getCurrent();
      if (request == null || !request.isUserInRole(Roles.TECHNICIAN)) {
        throw Refusal.forbidden(Words.text("forbidden"));
      }
      asUser.accept(request.getUserPrincipal().getName());
    } catch (Refusal refusal) {
      Problem problem = refusal.problem();
      String cause =
          problem.errors().isEmpty() ? problem.detail() : problem.errors().get(0).detail();
      Notification.show(cause, 8000, Notification.Position.TOP_CENTER)
          .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
  }
}
