package dev.forktrail.ui.live.detail;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.crossing.CrossingFilter;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.pallet.PalletFilter;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.storage.Times;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes forklifts, gates and access points. Network addresses stay on the server. */
record EquipmentDetails(
    SiteWords words,
    Forklifts forklifts,
    Crossings crossings,
    Pallets pallets,
    AccessPointHealth health) {
  /** As on the map. */
  private static final double STALE_AFTER_S = 10;

  private static final int MOST_CARRIED = 20;

  Optional<Details> forklift(String id) {
    if (words.model().forklift(id).isEmpty()) {
      return Optional.empty();
    }
    var details = new Details(words.site(), id);
    details.forklift = id;
    forklifts.latestPositions(words.site()).stream()
        .filter(position -> position.forklift().equals(id))
        .findFirst()
        .ifPresentOrElse(
            position -> addPosition(details, position),
            () -> details.fact("tracking", Texts.get("stock.nowhere")));
    pallets
        .list(words.site(), PalletFilter.carriedBy(id), "", MOST_CARRIED)
        .forEach(pallet -> details.pallets.add(pallet.sscc()));
    details.fact("load", details.pallets.isEmpty() ? Texts.get("feed.noPallet") : null);
    return Optional.of(
        details.link("crossings", "forklift", id).link("fleet", "forklift", id).link("replay"));
  }

  Optional<Details> gate(String id) {
    return words.model().gate(id).map(this::describe);
  }

  Optional<Details> accessPoint(String number) {
    List<AccessPoint> all = words.model().accessPoints();
    return IntStream.range(0, all.size())
        .filter(index -> Integer.toString(index + 1).equals(number))
        .mapToObj(all::get)
        .findFirst()
        .map(
            point ->
                new Details(words.site(), number)
                    .at(List.of(point.position()))
                    .fact(
                        "health",
                        Texts.get(
                            "details.health."
                                + health.viewsOf(words.site(), List.of(point)).get(0).health()))
                    .fact("zone", zoneAt(point.position()))
                    .fact("place", place(point.position()))
                    .fact("height", Texts.get("map.metres", tenths(point.heightM()))));
  }

  private void addPosition(Details details, ForkliftPosition position) {
    boolean stale = Times.nowS() - position.timeS() > STALE_AFTER_S;
    boolean moves = !stale && Double.isFinite(position.speedMps());
    String speed = Texts.get("details.speed", tenths(Math.abs(position.speedMps()) * 3.6));
    details
        .fact("tracking", Texts.get("details.state." + (stale ? "STALE" : position.state())))
        .fact("lastSeen", stale ? words.time(Times.instant(position.timeS())) : null)
        .fact("zone", zoneAt(new Point(position.x(), position.y())))
        .fact("speed", moves ? speed : null)
        .fact("accuracy", radius(position.accuracyM()));
  }

  private Details describe(Gate gate) {
    var filter = new CrossingFilter(gate.id(), null, null, null, null);
    String last =
        crossings.list(words.site(), filter, Long.MAX_VALUE, 1).stream()
            .findFirst()
            .map(
                each ->
                    SiteWords.joined(
                        Texts.get("feed.action." + each.action()),
                        each.forklift(),
                        words.time(each.time())))
            .orElse(Texts.get("feed.empty.title"));
    return new Details(words.site(), gate.id())
        .at(List.of(gate.position()))
        .fact("in", words.zone(gate.insideZone()))
        .fact("out", words.zone(gate.outsideZone()))
        .fact("width", Texts.get("map.metres", tenths(gate.widthM())))
        .fact("lastCrossing", last)
        .link("crossings", "gate", gate.id());
  }

  private @Nullable String zoneAt(Point point) {
    return new Floor(words.model()).zoneAt(point).map(Zone::name).orElse(null);
  }

  /** Rounded up, so that no place looks surer than it is. */
  static String radius(double metres) {
    return Texts.get("pallets.radius", tenths(Math.ceil(metres * 10 - 1e-9) / 10));
  }

  private static String place(Point point) {
    return Texts.get("details.place", tenths(point.x()), tenths(point.y()));
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
