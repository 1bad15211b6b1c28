package dev.forktrail.service.commission;

import dev.forktrail.service.reader.ReaderConnections;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;

/** Opens the wizard's sessions. */
@Singleton
public class Commissioning {
  final Sites sites;
  final SiteChanges changes;
  final ReaderConnections connections;
  final Acceptances acceptances;

  Commissioning(
      Sites sites, SiteChanges changes, ReaderConnections connections, Acceptances acceptances) {
    this.sites = sites;
    this.changes = changes;
    this.connections = connections;
    this.acceptances = acceptances;
  }

  /** Nothing is connected or changed yet. */
  public GateSession open(String site, String gate) {
    return new GateSession(this, site, gate);
  }
}
