package dev.forktrail.service.epcis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One parameter of a SimpleEventQuery, as a condition on a site's events. */
interface Filter extends Function<SiteNames, Condition> {
  List<String> BIZ_STEPS = List.of("receiving", "shipping", "storing");
  Condition DECLARED = Condition.of("error_reason is not null");
  Condition SHIPPED = Condition.of("biz_step = 'shipping'");
  Condition HAS_LOCATION = Condition.of("biz_step <> 'shipping'");

  /** The standard's filters on fields that no event here has. */
  Pattern ABSENT_FIELD =
      Pattern.compile(
          "MATCH_(parentID|(in|out)putEPC(Class)?|epcClass|anyEPCClass)|(EQ|GT|GE|LT|LE)_quantity"
              + "|EQ_(transformationID|persistentDisposition_(un)?set"
              + "|(source|destination|bizTransaction)_.+)");

  /** Throws for a name or value that it cannot take. */
  static Filter of(String name, List<String> values) {
    return switch (name) {
      case "EQ_bizLocation" ->
          site -> HAS_LOCATION.and(at("zone", site.placesNamed(values), site.isNamed(values)));
      case "WD_bizLocation" -> site -> HAS_LOCATION.and(within("zone", site, values));
      case "EQ_readPoint" ->
          site -> at("coalesce(gate, zone)", site.placesNamed(values), site.isNamed(values));
      case "WD_readPoint" -> site -> within("coalesce(gate, zone)", site, values);
      case "EQ_bizTransaction_desadv" ->
          site -> SHIPPED.and(Condition.in("shipment", site.shipmentsNamed(values)));
      default -> {
        Condition everywhere = forAllSites(name, values);
        yield site -> everywhere;
      }
    };
  }

  private static Condition forAllSites(String name, List<String> values) {
    return switch (name) {
      case "eventType" -> Condition.when(values.contains("ObjectEvent") || values.contains("all"));
      case "EQ_action" -> action(values);
      case "GE_eventTime" -> time("time >= ?", name, values);
      case "LT_eventTime" -> time("time < ?", name, values);
      case "GE_recordTime" -> time("recorded >= ?", name, values);
      case "LT_recordTime" -> time("recorded < ?", name, values);
      case "GE_errorDeclarationTime" -> DECLARED.and(time("recorded >= ?", name, values));
      case "LT_errorDeclarationTime" -> DECLARED.and(time("recorded < ?", name, values));
      case "EQ_bizStep" ->
          Condition.in("biz_step", words(values).stream().filter(BIZ_STEPS::contains).toList());
      case "EQ_disposition" -> words(values).contains("in_transit") ? SHIPPED : Condition.NEVER;
      case "MATCH_epc", "MATCH_anyEPC" -> EpcMatch.of(values);
      case "EQ_eventID" -> eventIds("id", "event_id", values);
      case "EQ_correctiveEventID" -> eventIds("entry", "corrective_id", values);
      case "EQ_errorReason" -> DECLARED.and(Condition.in("error_reason", words(values)));
      case "EXISTS_errorDeclaration" -> isTrue(name, values) ? DECLARED : Condition.ALWAYS;
      default -> {
        if (!ABSENT_FIELD.matcher(name).matches()) {
          throw EpcisFault.parameter("'" + name + "' is no query parameter that this server knows");
        }
        yield Condition.NEVER;
      }
    };
  }

  private static Condition at(String column, List<String> places, boolean wholeSite) {
    return Condition.any(
        List.of(
            Condition.in(column, places),
            wholeSite ? Condition.of(column + " is null") : Condition.NEVER));
  }

  private static Condition within(String column, SiteNames site, List<String> uris) {
    return site.isNamed(uris) ? Condition.ALWAYS : Condition.in(column, site.placesWithin(uris));
  }

  private static Condition time(String comparison, String name, List<String> values) {
    return Condition.of(comparison, Parameters.time(name, String.join("|", values)));
  }

  private static Condition action(List<String> values) {
    if (!Set.of("ADD", "OBSERVE", "DELETE").containsAll(values)) {
      throw EpcisFault.parameter("EQ_action is ADD, OBSERVE or DELETE, but got " + values);
    }
    return Condition.when(values.contains("OBSERVE"));
  }

  private static boolean isTrue(String name, List<String> values) {
    if (!Set.of("true", "false").containsAll(values)) {
      throw EpcisFault.parameter(name + " is true or false, but got " + values);
    }
    return values.contains("true");
  }

  /** CBV's bare words, also from their URNs and web URIs. */
  private static List<String> words(List<String> values) {
    return values.stream()
        .map(
            value ->
                value.replaceFirst(
                    "^(urn:epcglobal:cbv:(bizstep|disp|er):"
                        + "|(https://(ref|ns)\\.gs1\\.org/cbv/|cbv:)(BizStep|Disp|ER)-)",
                    ""))
        .toList();
  }

  /** An event's id ends in its step's, which has an index. */
  private static Condition eventIds(String stepColumn, String idColumn, List<String> values) {
    List<String> ids =
        values.stream()
            .map(id -> id.toLowerCase(Locale.ROOT))
            .filter(id -> id.matches("urn:uuid:[0-9a-f-]{19}[0-9a-f]{4}-[0-9a-f]{12}"))
            .toList();
    long[] steps =
        ids.stream()
            .map(id -> id.substring(id.length() - 17).replace("-", ""))
            .mapToLong(hex -> Long.parseUnsignedLong(hex, 16) & Long.MAX_VALUE)
            .toArray();
    return Condition.of(stepColumn + " = any (?::bigint[])", steps)
        .and(Condition.in(idColumn, ids));
  }
}
