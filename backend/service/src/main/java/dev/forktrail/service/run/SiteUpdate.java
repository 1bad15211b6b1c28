package dev.forktrail.service.run;

import dev.forktrail.engine.event.Event;
import java.util.List;

/**
 * What one transaction saved.
 *
 * @param reconfigured whether the site model changed
 */
public record SiteUpdate(String site, List<Event> events, boolean reconfigured) {}
