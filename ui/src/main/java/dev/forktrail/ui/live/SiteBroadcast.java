package dev.forktrail.ui.live;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.ui.map.MapJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Builds each frame of one site once, for all its open pages. Only {@link #pending} may be used
 * from more than one thread.
 */
final class SiteBroadcast {
  /** What has been saved about the site. */
  interface Saved {
    SiteModel model();

    List<ForkliftPosition> positions();

    List<CrossingView> crossings();
  }

  /** An older crossing comes from a backlog: it joins the feed, but its gate does not flash. */
  private static final double MAX_FLASH_AGE_S = 30;

  /** A quiet site still sends a pulse, by which pages tell it from a dead connection. */
  private static final double PULSE_S = 5;

  final PendingChanges pending = new PendingChanges();
  private final Saved saved;
  private final List<Consumer<Frame>> pages = new ArrayList<>();
  private final List<Consumer<Frame>> newcomers = new ArrayList<>();
  private final Map<String, ForkliftPosition> positions = new HashMap<>();
  private SiteModel model = SiteModel.EMPTY;
  private List<CrossingView> crossings = List.of();
  private boolean outdated = true;
  private double sentS;

  SiteBroadcast(Saved saved) {
    this.saved = saved;
  }

  void join(Consumer<Frame> page) {
    newcomers.add(page);
  }

  void leave(Consumer<Frame> page) {
    pages.remove(page);
    newcomers.remove(page);
  }

  boolean isWatched() {
    return !pages.isEmpty() || !newcomers.isEmpty();
  }

  /** Sends changes to the pages, and everything to new ones. After a failure all start afresh. */
  void push(double nowS) {
    PendingChanges.Batch batch = pending.take();
    boolean reload = outdated || batch.reconfigured();
    outdated = true;
    if (reload) {
      model = saved.model();
      positions.clear();
      saved.positions().forEach(this::advances);
      newcomers.addAll(pages);
      pages.clear();
    }
    if (reload || !batch.crossings().isEmpty()) {
      // Gates reach their verdicts at different speeds, so the saved order is not the time order.
      crossings =
          saved.crossings().stream()
              .sorted(Comparator.comparing(CrossingView::time).reversed())
              .toList();
    }
    outdated = false;
    sendChanges(batch, nowS);
    welcomeNewcomers(nowS);
  }

  private void sendChanges(PendingChanges.Batch batch, double nowS) {
    List<ForkliftPosition> moved = batch.positions().stream().filter(this::advances).toList();
    boolean crossed = !batch.crossings().isEmpty();
    if (moved.isEmpty() && !crossed && Math.abs(nowS - sentS) < PULSE_S) {
      return;
    }
    sentS = nowS;
    Map<String, Action> flashes = new HashMap<>();
    for (Crossing crossing : batch.crossings()) {
      if (nowS - crossing.timeS() <= MAX_FLASH_AGE_S) {
        flashes.put(crossing.gate(), crossing.action());
      }
    }
    String json = MapJson.changes(moved, flashes, nowS);
    Frame frame = new Frame(model, null, json, crossed ? crossings : null);
    pages.forEach(page -> page.accept(frame));
  }

  private void welcomeNewcomers(double nowS) {
    if (newcomers.isEmpty()) {
      return;
    }
    String json = MapJson.changes(positions.values(), Map.of(), nowS);
    Frame frame = new Frame(model, MapJson.plan(model), json, crossings);
    newcomers.forEach(page -> page.accept(frame));
    pages.addAll(newcomers);
    newcomers.clear();
  }

  /** Keeps the position unless a later one is known: a backlog never moves a forklift back. */
  private boolean advances(ForkliftPosition position) {
    return position.equals(positions.merge(position.forklift(), position, PendingChanges::newer));
  }
}
