package dev.forktrail.service.epcis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.gs1.Identifier;
import dev.forktrail.engine.gs1.Scheme;
import dev.forktrail.engine.gs1.Sgln;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Gs1Numbers;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import java.net.URLDecoder;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The URIs of one site's pallets, places and shipments, and the way back from them. */
final class SiteNames {
  static final String NAMESPACE = "urn:forktrail:";
  private static final String USABLE_EXTENSION = "(?!0$)[A-Za-z0-9._-]{1,20}";

  final String site;
  final ZoneId timeZone;
  private final SiteModel model;
  private final List<String> prefixes;
  private final @Nullable Sgln whole;
  private final Map<String, Sgln> numbered = new HashMap<>();

  SiteNames(String site, SiteModel model) {
    this.site = site;
    this.model = model;
    timeZone = ZoneId.of(model.timeZone());
    Gs1Numbers numbers =
        Objects.requireNonNullElse(model.gs1(), new Gs1Numbers(List.of(), null, List.of()));
    prefixes = numbers.companyPrefixes();
    String gln = numbers.gln();
    whole = gln == null ? null : new Sgln(gln, null);
    numbers.locations().forEach(at -> numbered.put(at.place(), new Sgln(at.gln(), at.extension())));
    Set<Sgln> taken = new HashSet<>(numbered.values());
    if (gln != null) {
      places()
          .filter(id -> id.matches(USABLE_EXTENSION) && !taken.contains(new Sgln(gln, id)))
          .forEach(id -> numbered.putIfAbsent(id, new Sgln(gln, id)));
    }
  }

  /** The pallet's own tag tells its company prefix, also when it is a supplier's. */
  String pallet(String sscc, @Nullable String epc, EpcFormat format) {
    Identifier id =
        Optional.ofNullable(epc)
            .flatMap(Identifier::fromEpc)
            .filter(tag -> tag.scheme() == Scheme.SSCC && tag.key().equals(sscc))
            .orElseGet(() -> new Identifier(Scheme.SSCC, sscc, "", null, null).splitBy(prefixes));
    return format.choose(id.pureUri(), id.digitalLink());
  }

  /** A zone or gate; without one, the site as a whole. */
  String place(@Nullable String id, EpcFormat format) {
    Sgln number = id == null ? whole : numbered.get(id);
    return number == null
        ? ownUri(id)
        : format.choose(number.pureUri(prefixes), number.digitalLink());
  }

  String shipment(String id) {
    return (whole == null
            ? NAMESPACE + site + ":shipment:"
            : "urn:epcglobal:cbv:bt:" + whole.gln() + ":")
        + Parameters.encoded(id);
  }

  List<String> shipmentsNamed(List<String> uris) {
    return uris.stream()
        .flatMap(SiteNames::tail)
        .filter(id -> uris.contains(shipment(id)))
        .toList();
  }

  boolean isNamed(List<String> uris) {
    return names(uris, null);
  }

  /** Also finds places that the model no longer has. */
  List<String> placesNamed(List<String> uris) {
    return Stream.concat(places(), uris.stream().flatMap(SiteNames::tail))
        .filter(id -> names(uris, id))
        .toList();
  }

  /** A GLN without an extension contains those with one. */
  List<String> placesWithin(List<String> uris) {
    return Stream.concat(
            placesNamed(uris).stream(),
            numbered.entrySet().stream()
                .filter(place -> spells(uris, new Sgln(place.getValue().gln(), null)))
                .map(Map.Entry::getKey))
        .toList();
  }

  Stream<String> places() {
    return Stream.concat(
        model.zones().stream().filter(Zone::holdsPallets).map(Zone::id),
        model.gates().stream().map(Gate::id));
  }

  Stream<String> zonesWithin() {
    return model.zones().stream()
        .filter(Zone::holdsPallets)
        .filter(zone -> zone.kind() != Zone.Kind.OUTSIDE)
        .map(Zone::id);
  }

  private boolean names(List<String> uris, @Nullable String id) {
    Sgln number = id == null ? whole : numbered.get(id);
    return uris.contains(ownUri(id)) || (number != null && spells(uris, number));
  }

  private boolean spells(List<String> uris, Sgln number) {
    return uris.contains(number.digitalLink())
        || number.pureUri(prefixes).filter(uris::contains).isPresent();
  }

  private String ownUri(@Nullable String id) {
    return NAMESPACE + site + (id == null ? "" : ":place:" + Parameters.encoded(id));
  }

  private static Stream<String> tail(String uri) {
    try {
      return Stream.of(URLDecoder.decode(uri.substring(uri.lastIndexOf(':') + 1), UTF_8))
          .filter(id -> id.indexOf(0) < 0);
    } catch (IllegalArgumentException notOneOfOurs) {
      return Stream.empty();
    }
  }
}
