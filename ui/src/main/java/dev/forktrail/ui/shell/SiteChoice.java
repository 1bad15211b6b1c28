package dev.forktrail.ui.shell;

import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.site.SiteSummary;
import java.util.List;
import java.util.Optional;

/** The site that an address names with {@code ?site=}, or else the first one. */
record SiteChoice(List<SiteSummary> all, Location location) {
  static final String PARAMETER = "site";

  static QueryParameters query(SiteSummary site) {
    return QueryParameters.of(PARAMETER, site.id());
  }

  Optional<String> wanted() {
    return location.getQueryParameters().getSingleParameter(PARAMETER);
  }

  Optional<SiteSummary> chosen() {
    return all.stream().filter(site -> wanted().map(site.id()::equals).orElse(true)).findFirst();
  }
}
