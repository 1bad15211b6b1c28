package dev.forktrail.service.run;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Takes in every site's commits, this server's and its peers', and tells all who wait for them. */
@Singleton
class Progress {
  private final Sites sites;
  private final SiteUpdates updates;
  private final Map<String, AppliedPosition> positions = new ConcurrentHashMap<>();

  Progress(Sites sites, SiteUpdates updates) {
    this.sites = sites;
    this.updates = updates;
  }

  AppliedPosition of(String site) {
    return positions.computeIfAbsent(site, unused -> new AppliedPosition());
  }

  void takeOwn(Commit commit, SiteModel model) {
    take(
        commit,
        () -> {
          if (!model.equals(SiteModel.EMPTY)) {
            sites.publish(commit.update().site(), commit.toPosition(), model);
          }
        });
  }

  void takeOfPeer(Commit commit) {
    take(commit, () -> sites.reload(commit.update().site()));
  }

  private void take(Commit commit, Runnable renewModel) {
    SiteUpdate update = commit.update();
    AppliedPosition applied = of(update.site());
    synchronized (applied) {
      if (commit.toPosition() <= applied.reached()) {
        return;
      }
      // A commit that we have not heard of may have changed anything.
      boolean renewed = update.reconfigured() || commit.fromPosition() != applied.reached();
      if (renewed) {
        renewModel.run();
      }
      updates.publish(new SiteUpdate(update.site(), update.events(), renewed));
      applied.reach(commit.toPosition());
    }
  }

  void stop() {
    positions.values().forEach(AppliedPosition::stop);
  }
}
