package dev.forktrail.ui.fleet;

import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.Routes;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.replay.Names;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the page reads one site's figures. */
record Source(String site, SiteModel model, Activity activity, Routes routes, Privacy privacy) {
  ZoneId zone() {
    return ZoneId.of(model.timeZone());
  }

  /** Asked at each read, as the role or the setting may have changed since the page opened. */
  boolean showsForklifts(@Nullable VaadinRequest request) {
    return request != null && privacy.showsForklifts(site, request::isUserInRole);
  }

  /** The site's forklifts, also those that were never tracked, and removed ones that were. */
  List<Activity.OfForklift> byForklift(Period period) {
    Map<String, Activity.OfForklift> rows = new HashMap<>();
    model
        .forklifts()
        .forEach(each -> rows.put(each.id(), new Activity.OfForklift(each.id(), Usage.NONE)));
    activity
        .byForklift(site, period.from(), period.to())
        .forEach(row -> rows.put(row.forklift(), row));
    return rows.values().stream()
        .sorted(Comparator.comparing(Activity.OfForklift::forklift, Names.IN_ORDER))
        .toList();
  }
}
