package dev.forktrail.service.run;

import dev.forktrail.engine.event.Event;
import java.util.List;

/**
 * What one transaction saved.
 *
 * @param reconfigured whether the site model may have changed, or events are missing: a listener
 *     must read again what it keeps
 */
public record SiteUpdate(String site, List<Event> events, boolean reconfigured) {}
