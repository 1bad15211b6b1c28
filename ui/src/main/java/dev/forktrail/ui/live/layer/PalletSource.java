package dev.forktrail.ui.live.layer;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.pallet.PalletPlaces;
import dev.forktrail.service.run.SiteUpdate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The places of standing pallets, read once and then followed by their events. A page gets places
 * without SSCCs, and asks when one is clicked.
 */
final class PalletSource implements Source {
  private record Decimetres(long x, long y) {
    static Decimetres of(Point point) {
      return new Decimetres(Math.round(point.x() * 10), Math.round(point.y() * 10));
    }
  }

  /** Each change makes a page repaint its floor. */
  private static final double PERIOD_S = 2;

  private final Supplier<Map<String, Point>> saved;
  private final Supplier<List<Point>> slots;
  private final Map<String, Optional<Point>> news = new ConcurrentHashMap<>();
  private final Map<String, Point> places = new HashMap<>();
  private volatile boolean reconfigured;
  private boolean loaded;
  private double advancedS;
  private @Nullable String whole;

  PalletSource(Supplier<Map<String, Point>> saved, Supplier<List<Point>> slots) {
    this.saved = saved;
    this.slots = slots;
  }

  @Override
  public void note(SiteUpdate update) {
    if (update.reconfigured()) {
      reconfigured = true;
    }
    for (Event event : update.events()) {
      if (event instanceof PalletChanged change) {
        news.put(change.pallet().sscc(), PalletPlaces.placeOf(change.pallet().place()));
      }
    }
  }

  @Override
  public @Nullable String advance(double nowS) {
    if (!loaded) {
      places.putAll(saved.get());
      loaded = true;
    } else if (nowS - advancedS < PERIOD_S) {
      return null;
    }
    advancedS = nowS;
    String changes = applyNews();
    if (reconfigured) {
      reconfigured = false;
      whole = null;
      return whole();
    }
    return changes;
  }

  @Override
  public String whole() {
    if (whole == null) {
      whole = "{\"all\":" + packed(places.values()) + ",\"slots\":" + packed(slots.get()) + "}";
    }
    return whole;
  }

  private @Nullable String applyNews() {
    List<Point> gone = new ArrayList<>();
    List<Point> come = new ArrayList<>();
    for (String sscc : List.copyOf(news.keySet())) {
      Point now = Objects.requireNonNull(news.remove(sscc)).orElse(null);
      Point before = now == null ? places.remove(sscc) : places.put(sscc, now);
      if (!Objects.equals(before, now)) {
        Optional.ofNullable(before).ifPresent(gone::add);
        Optional.ofNullable(now).ifPresent(come::add);
      }
    }
    if (gone.isEmpty() && come.isEmpty()) {
      return null;
    }
    whole = null;
    return "{\"gone\":" + packed(gone) + ",\"come\":" + packed(come) + "}";
  }

  /** Sorted, each as its step in decimetres from the one before: about five bytes a place. */
  private static String packed(Collection<Point> points) {
    var json = new StringJoiner(",", "[", "]");
    var last = new Decimetres(0, 0);
    for (Decimetres next :
        points.stream()
            .map(Decimetres::of)
            .sorted(Comparator.comparingLong(Decimetres::x).thenComparingLong(Decimetres::y))
            .toList()) {
      json.add(Long.toString(next.x() - last.x())).add(Long.toString(next.y() - last.y()));
      last = next;
    }
    return json.toString();
  }
}
