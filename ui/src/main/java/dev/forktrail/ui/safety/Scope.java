package dev.forktrail.ui.safety;

import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.safety.Places;
import dev.forktrail.service.safety.SafetySummary;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.stock.SiteWords;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One site as one user sees it. It holds the user's roles, since a push has no request. */
record Scope(SafetyServices services, String site, Set<String> roles) {
  static Scope ofSignedInUser(SafetyServices services, String site) {
    return new Scope(
        services,
        site,
        Stream.of(Roles.VIEWER, Roles.OPERATOR, Roles.TECHNICIAN, Roles.ADMIN)
            .filter(VaadinRequest.getCurrent()::isUserInRole)
            .collect(Collectors.toSet()));
  }

  /** Whether forklifts may be named. */
  boolean named() {
    return services.privacy().showsForklifts(site, roles::contains);
  }

  SiteWords words() {
    return new SiteWords(services.sites(), site);
  }

  SiteModel model() {
    return words().model();
  }

  ZoneId zone() {
    return ZoneId.of(model().timeZone());
  }

  SafetySummary summary(Period period) {
    return services.summaries().of(site, period.from(), period.to(), named());
  }

  String place(double x, double y) {
    Places places = new Places(model());
    Point point = new Point(x, y);
    return Wording.place(places.zone(point), places.gate(point), x, y);
  }

  /** A page's address for this site. */
  String address(String path, Map<String, String> parameters) {
    Map<String, String> all = new TreeMap<>(parameters);
    all.put("site", site);
    return path + "?" + QueryParameters.simple(all).getQueryString();
  }
}
