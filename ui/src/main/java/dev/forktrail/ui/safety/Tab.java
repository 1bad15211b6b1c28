package dev.forktrail.ui.safety;

import com.vaadin.flow.component.html.Div;
import dev.forktrail.service.safety.NearMissFilter;
import dev.forktrail.ui.period.Period;

/** One of the safety page's three views. */
abstract class Tab extends Div {
  /** Reads the period's data again, and keeps what the user has open. */
  abstract void show(Period period);

  /** The near misses that an export from this view holds. */
  NearMissFilter exported(Period period) {
    return new NearMissFilter(null, null, null, null, period.from(), period.to(), null);
  }
}
