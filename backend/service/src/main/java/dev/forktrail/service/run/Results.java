package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

/** Applies entries and saves their events, tables and journal position in one transaction. */
@Singleton
class Results {
  private final Checkpoints checkpoints;
  private final Sites sites;
  private final Crossings crossings;
  private final Pallets pallets;
  private final Forklifts forklifts;

  Results(
      Checkpoints checkpoints,
      Sites sites,
      Crossings crossings,
      Pallets pallets,
      Forklifts forklifts) {
    this.checkpoints = checkpoints;
    this.sites = sites;
    this.crossings = crossings;
    this.pallets = pallets;
    this.forklifts = forklifts;
  }

  PalletStore palletsOf(String site) {
    return pallets.storeOf(site);
  }

  @Transactional
  SiteUpdate apply(
      String site, SiteEngine engine, long savedPosition, List<Journal.Stored> entries) {
    checkpoints.advance(site, savedPosition, entries.get(entries.size() - 1).position());
    List<Event> all = new ArrayList<>();
    boolean reconfigured = false;
    for (Journal.Stored stored : entries) {
      if (stored.entry() instanceof Configuration configuration) {
        sites.saveVersion(site, stored.position(), configuration);
        reconfigured = true;
      }
      List<Event> events = engine.apply(stored.entry());
      for (int i = 0; i < events.size(); i++) {
        save(site, EventId.of(stored.position(), i), events.get(i));
      }
      all.addAll(events);
    }
    forklifts.saveTrack(
        site,
        all.stream()
            .filter(ForkliftPosition.class::isInstance)
            .map(ForkliftPosition.class::cast)
            .toList());
    return new SiteUpdate(site, List.copyOf(all), reconfigured);
  }

  private void save(String site, long id, Event event) {
    if (event instanceof Crossing crossing) {
      crossings.save(site, id, crossing, palletsOf(site));
    } else if (event instanceof PalletChanged change) {
      pallets.saveStep(site, id, change);
    }
  }
}
