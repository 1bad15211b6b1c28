package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.forklift.TrackWriter;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.AccessPointHealth;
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
  private final TrackWriter tracks;
  private final AccessPointHealth health;

  Results(
      Checkpoints checkpoints,
      Sites sites,
      Crossings crossings,
      Pallets pallets,
      TrackWriter tracks,
      AccessPointHealth health) {
    this.checkpoints = checkpoints;
    this.sites = sites;
    this.crossings = crossings;
    this.pallets = pallets;
    this.tracks = tracks;
    this.health = health;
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
        health.forgetChanged(site, engine.site(), configuration.model());
        reconfigured = true;
      }
      List<Event> events = engine.apply(stored.entry());
      for (int i = 0; i < events.size(); i++) {
        save(site, EventId.of(stored.position(), i), events.get(i));
      }
      all.addAll(events);
    }
    tracks.save(site, all);
    return new SiteUpdate(site, List.copyOf(all), reconfigured);
  }

  private void save(String site, long id, Event event) {
    if (event instanceof Crossing crossing) {
      crossings.save(site, id, crossing, palletsOf(site));
    } else if (event instanceof PalletChanged change) {
      pallets.saveStep(site, id, change);
    } else if (event instanceof AccessPointChanged change) {
      health.save(site, change);
    }
  }
}
