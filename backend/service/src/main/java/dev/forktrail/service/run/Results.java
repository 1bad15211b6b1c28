package dev.forktrail.service.run;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.BatchesDropped;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PresenceChanged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.ShipmentChanged;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.feed.FeedBatch;
import dev.forktrail.service.forklift.TrackWriter;
import dev.forktrail.service.health.Accuracies;
import dev.forktrail.service.health.Devices;
import dev.forktrail.service.health.Problems;
import dev.forktrail.service.incident.Incidents;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.pallet.SavedPalletStore;
import dev.forktrail.service.safety.NearMisses;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

/** Applies entries and saves their events, tables and journal position in one transaction. */
@Singleton
class Results {
  private final Fence fence;
  private final JournalStore journal;
  private final Sites sites;
  private final Crossings crossings;
  private final Sql sql;
  private final TrackWriter tracks;
  private final AccessPointHealth health;
  private final Feed feed;
  private final NearMisses nearMisses;
  private final Incidents incidents;
  private final Problems problems;
  private final Devices devices;
  private final Accuracies accuracies;

  Results(
      Fence fence,
      JournalStore journal,
      Sites sites,
      Crossings crossings,
      Sql sql,
      TrackWriter tracks,
      AccessPointHealth health,
      Feed feed,
      NearMisses nearMisses,
      Incidents incidents,
      Problems problems,
      Devices devices,
      Accuracies accuracies) {
    this.fence = fence;
    this.journal = journal;
    this.sites = sites;
    this.crossings = crossings;
    this.sql = sql;
    this.tracks = tracks;
    this.health = health;
    this.feed = feed;
    this.nearMisses = nearMisses;
    this.incidents = incidents;
    this.problems = problems;
    this.devices = devices;
    this.accuracies = accuracies;
  }

  SavedPalletStore newPalletStore(String site) {
    return new SavedPalletStore(sql, site, position -> journal.appendedAt(site, position));
  }

  @Transactional
  SiteUpdate apply(
      Claim claim,
      GuardedEngine engine,
      SavedPalletStore pallets,
      long savedPosition,
      long toPosition,
      List<Journal.Stored> entries) {
    String site = claim.site();
    fence.advance(claim, savedPosition, toPosition);
    pallets.begin();
    FeedBatch news = feed.batchFor(site);
    List<Event> all = new ArrayList<>();
    boolean reconfigured = false;
    for (Journal.Stored stored : entries) {
      if (stored.entry() instanceof Configuration configuration && engine.takes(stored)) {
        sites.saveVersion(site, stored.position(), configuration);
        health.forgetChanged(site, engine.site(), configuration.model());
        devices.forgetRemoved(site, configuration.model());
        reconfigured = true;
      }
      List<Event> events = engine.apply(stored);
      for (int i = 0; i < events.size(); i++) {
        save(site, EventId.of(stored.position(), i), events.get(i), pallets, news);
      }
      all.addAll(events);
    }
    pallets.flush();
    news.flush();
    tracks.save(site, all);
    return new SiteUpdate(site, List.copyOf(all), reconfigured);
  }

  private void save(String site, long id, Event event, SavedPalletStore pallets, FeedBatch news) {
    if (event instanceof Crossing crossing) {
      news.add(id, crossings.save(site, id, crossing, pallets));
    } else if (event instanceof PalletChanged change) {
      news.add(id, pallets.saveStep(id, change));
    } else if (event instanceof DoubtChanged change) {
      pallets.saveAudit(id, change);
      news.add(id, change);
    } else if (event instanceof ShipmentChanged change) {
      news.add(id, change);
    } else if (event instanceof NearMiss miss) {
      news.add(id, nearMisses.save(site, id, miss));
    } else if (event instanceof Incident incident) {
      news.add(id, incidents.save(site, id, incident));
    } else if (event instanceof HealthChanged change) {
      news.add(id, change, problems.save(site, id, change));
    } else if (event instanceof PresenceChanged change) {
      devices.save(site, change);
    } else if (event instanceof ReaderGap gap) {
      news.add(id, gap);
    } else if (event instanceof BatchesDropped drop) {
      news.add(id, drop);
    } else if (event instanceof PassJudged pass) {
      accuracies.save(site, pass);
    } else if (event instanceof AccessPointChanged change) {
      health.save(site, change);
      news.add(id, change);
    }
  }
}
