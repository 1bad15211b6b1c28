package dev.forktrail.ui.live.detail;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.occupancy.Occupancy;
import dev.forktrail.service.pallet.PalletFilter;
import dev.forktrail.service.pallet.PalletPlaces;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.live.detail.Subject.Kind;
import dev.forktrail.ui.stock.SiteWords;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the things on a site's map by place or by name, and describes them. */
@Singleton
public class Inspector {
  /** A subject and its name in a list. */
  record Choice(Subject subject, String name) {}

  private static final int MIN_PALLET_SEARCH = 3;
  private static final int MOST_PALLETS_FOUND = 20;

  private final Sites sites;
  private final Pallets pallets;
  private final PalletPlaces places;
  private final Forklifts forklifts;
  private final Crossings crossings;
  private final Occupancy occupancy;
  private final AccessPointHealth health;

  Inspector(
      Sites sites,
      Pallets pallets,
      PalletPlaces places,
      Forklifts forklifts,
      Crossings crossings,
      Occupancy occupancy,
      AccessPointHealth health) {
    this.health = health;
    this.sites = sites;
    this.pallets = pallets;
    this.places = places;
    this.forklifts = forklifts;
    this.crossings = crossings;
    this.occupancy = occupancy;
  }

  SiteWords words(String site) {
    return new SiteWords(sites, site);
  }

  /** What is drawn uppermost at a place. The browser finds forklifts itself, as they glide. */
  Optional<Subject> at(String site, Point at, double reachM, boolean palletsAreShown) {
    var floor = new Floor(words(site).model());
    double palletReachM = Math.max(Floor.PALLET_REACH_M, reachM / 2);
    return floor
        .deviceAt(at, reachM)
        .or(
            () ->
                palletsAreShown
                    ? places
                        .nearest(site, at, palletReachM)
                        .map(sscc -> new Subject(Kind.PALLET, sscc))
                    : Optional.empty())
        .or(() -> floor.areaAt(at, reachM));
  }

  /** Those whose names hold the text, then pallets by any part of their SSCC, article or lot. */
  Stream<Choice> search(String site, String typed) {
    String text = typed.replace('\0', ' ').strip();
    String wanted = text.toLowerCase(Locale.ROOT);
    var floor = new Floor(words(site).model());
    Function<Subject, Choice> named =
        subject -> {
          String name =
              subject.kind() == Kind.ZONE
                  ? floor.model().zone(subject.id()).map(Zone::name).orElse(subject.id())
                  : subject.id();
          return new Choice(subject, Texts.get("details.kind." + subject.kind()) + " " + name);
        };
    Stream<Subject> stock =
        text.length() < MIN_PALLET_SEARCH
            ? Stream.empty()
            : pallets.list(site, PalletFilter.matching(text), "", MOST_PALLETS_FOUND).stream()
                .map(pallet -> new Subject(Kind.PALLET, pallet.sscc()));
    return Stream.concat(
        floor
            .subjects()
            .map(named)
            .filter(choice -> choice.name().toLowerCase(Locale.ROOT).contains(wanted)),
        stock.map(named));
  }

  /** Empty when the site has no such thing. */
  Optional<Details> describe(String site, Subject subject) {
    var equipment = new EquipmentDetails(words(site), forklifts, crossings, pallets, health);
    var stock = new StockDetails(words(site), occupancy, pallets, places);
    String id = subject.id();
    return switch (subject.kind()) {
      case FORKLIFT -> equipment.forklift(id);
      case GATE -> equipment.gate(id);
      case AP -> equipment.accessPoint(id);
      case ZONE -> stock.zone(id);
      case RACK -> stock.rack(id);
      case SLOT -> stock.slot(id);
      case PALLET -> stock.pallet(id);
    };
  }
}
