package dev.forktrail.service.epcis;

import dev.forktrail.service.api.Json;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One request in the REST binding's terms, and the documents and headers that answer it. */
record Exchange(String address, Parameters parameters, EpcFormat format) {
  private static final String VERSION = "2.0.0";
  private static final List<Object> CONTEXT =
      List.of(
          "https://ref.gs1.org/standards/epcis/2.0.0/epcis-context.jsonld",
          Map.of("forktrail", SiteNames.NAMESPACE));

  /** The binding asks for a date, although these tokens outlive it. */
  private static final Duration TOKEN_PROMISE = Duration.ofDays(365);

  static Exchange of(HttpServerRequest request) {
    for (String standard : List.of("GS1-EPCIS-", "GS1-CBV-")) {
      negotiate(request, standard + "Version", asked -> asked == 0);
      negotiate(request, standard + "Min", asked -> asked <= 0);
      negotiate(request, standard + "Max", asked -> asked >= 0);
    }
    return new Exchange(
        request.absoluteURI().split("\\?", 2)[0],
        Parameters.of(request.uri()),
        EpcFormat.of(request.getHeader(EpcFormat.HEADER)));
  }

  /** {@code suits} is given the sign of the header's version against 2.0. */
  private static void negotiate(HttpServerRequest request, String header, IntPredicate suits) {
    String asked = request.getHeader(header);
    if (asked == null) {
      return;
    }
    int sign = asked.matches("2(\\.0(\\.[0-9]+)?)?") ? 0 : asked.matches("[01](\\..*)?") ? -1 : 1;
    if (!asked.matches("[0-9]+(\\.[0-9]+){0,2}") || !suits.test(sign)) {
      throw EpcisFault.notAcceptable(
          "This server speaks version " + VERSION + ", but " + header + " is '" + asked + "'");
    }
  }

  static Response.ResponseBuilder reply(int status) {
    return Response.status(status)
        .header("GS1-EPCIS-Version", VERSION)
        .header("GS1-CBV-Version", VERSION)
        .header("GS1-Extensions", "forktrail=" + SiteNames.NAMESPACE);
  }

  static Response discovery() {
    return reply(204)
        .header("Allow", "OPTIONS, GET")
        .header("GS1-EPCIS-Min", VERSION)
        .header("GS1-EPCIS-Max", VERSION)
        .header("GS1-CBV-Min", VERSION)
        .header("GS1-CBV-Max", VERSION)
        .header(EpcFormat.HEADER, EpcFormat.NO_PREFERENCE.word)
        .build();
  }

  Response events(List<ObjectEvent> events, @Nullable String next) {
    Map<String, Object> document = document("EPCISQueryDocument");
    document.put("schemaVersion", "2.0");
    document.put("creationDate", Instant.now().truncatedTo(ChronoUnit.MILLIS));
    document.put(
        "epcisBody",
        Map.of(
            "queryResults",
            Map.of("queryName", "SimpleEventQuery", "resultsBody", Map.of("eventList", events))));
    return page(document, next);
  }

  Response collection(List<String> members, @Nullable String next) {
    Map<String, Object> document = document("Collection");
    document.put("member", members);
    return page(document, next);
  }

  private static Map<String, Object> document(String type) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("@context", CONTEXT);
    document.put("type", type);
    return document;
  }

  private Response page(Map<String, Object> document, @Nullable String next) {
    Response.ResponseBuilder reply = reply(200).entity(Json.write(document));
    if (next != null) {
      reply
          .header("Link", "<" + address + "?" + parameters.queryWith(next) + ">; rel=\"next\"")
          .header(
              "GS1-Next-Page-Token-Expires",
              Instant.now().plus(TOKEN_PROMISE).truncatedTo(ChronoUnit.SECONDS).toString());
    }
    return reply.build();
  }
}
