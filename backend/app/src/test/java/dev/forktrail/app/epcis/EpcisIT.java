package dev.forktrail.app.epcis;

import static dev.forktrail.app.epcis.EpcisClient.EVENTS;
import static dev.forktrail.app.support.SmallSite.SSCC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.networknt.schema.InputFormat;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EpcisIT {
  private static final String OTHER = "006141412345600001";
  private static final String FOREIGN = "099999990000000058";
  private static final String MINUTE = "eventTime[14..15].toInteger()";
  private static final String NUMBERED =
      SmallSite.MODEL.replace(
          "\"zones\": [",
          """
          "gs1": {"companyPrefixes": ["0614141"], "gln": "0614141007776",
            "locations": [{"place": "hall", "gln": "0614141007776", "extension": "H/1"}]},
          "zones": [{"id": "lane", "name": "Lane", "kind": "STAGING"},""");

  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final EpcisClient epcis = EpcisClient.of(site);

  private Steps life() {
    return new Steps(site, SSCC, 1)
        .then(0, "WRITTEN", "EXPECTED", null)
        .crossing(1, "RECEIVED", "lane", null)
        .then(2, "UNLOADED", "STORED", "hall")
        .then(2, "REFINED", "STORED", "hall")
        .then(3, "WRITTEN", "STORED", "hall")
        .then(4, "LOADED", "CARRIED", "hall")
        .then(5, "UNLOADED", "STAGED", "lane")
        .crossing(6, "SHIPPED", "yard", "S 1/é");
  }

  @Test
  void aPalletsLifeGivesOnlyBusinessEvents() {
    life().then(7, "UNLOADED", "SHIPPED", "yard");
    String place = "urn:forktrail:" + site.id() + ":place:";
    epcis
        .page("/epcs/" + SSCC + "/events")
        .then()
        .header("GS1-EPCIS-Version", "2.0.0")
        .rootPath(EVENTS)
        .body("bizStep", contains("receiving", "storing", "storing", "shipping"))
        .body("disposition", contains(null, null, null, "in_transit"))
        .body("readPoint.id", contains(place + "G1", place + "hall", place + "lane", place + "G1"))
        .body("bizLocation.id", contains(place + "lane", place + "hall", place + "lane"))
        .body("eventTimeZoneOffset.unique()", contains("+02:00"))
        .body("epcList.flatten().unique()", contains("https://id.gs1.org/00/" + SSCC));
  }

  @Test
  void aWriteThatPlacesAPalletIsAnEventAndAnEditIsNot() {
    site.admin().body(Map.of("zone", "hall")).put("/pallets/" + SSCC).then().statusCode(201);
    site.admin().body(Map.of("lot", "L7")).put("/pallets/" + SSCC).then().statusCode(200);
    assertThat(epcis.all("/events", "bizStep")).containsExactly("storing");
    Object id = epcis.all("/events", "eventID").get(0);
    assertThat(epcis.all("/events/" + id, "eventID")).containsExactly(id);

    var stranger = EpcisClient.of(SmallSite.on(site.server()));
    assertThat(stranger.all("/events", "eventID")).isEmpty();
    stranger.request().get("/events/" + id).then().statusCode(404);
    assertThat(stranger.request().get("/epcs").jsonPath().getList("member")).isEmpty();
    site.server().anonymous().get("/api/epcis/events").then().statusCode(401);
    site.bearing(site.phoneToken("FL1"))
        .basePath("/api")
        .get("/epcis/events")
        .then()
        .statusCode(403);
  }

  @Test
  void urnsAreGivenOnlyWhereTheCompanyPrefixIsKnown() {
    site.admin().body(NUMBERED).put().then().statusCode(200);
    life();
    new Steps(site, FOREIGN, 20).then(9, "WRITTEN", "STORED", "hall");
    EpcisClient urns = epcis.with("GS1-EPC-Format", "Always_EPC_URN");
    assertThat(urns.all("/events?GE_eventTime=2026-07-01T08:06:00Z", "epcList[0]"))
        .containsExactly("urn:epc:id:sscc:0614141.1234567890", "https://id.gs1.org/00/" + FOREIGN);
    assertThat(urns.all("/events?EQ_bizStep=storing", "bizLocation.id"))
        .startsWith("urn:epc:id:sgln:0614141.00777.H%2F1", "urn:epc:id:sgln:0614141.00777.lane");
    assertThat(epcis.all("/events?EQ_bizStep=shipping", "bizTransactionList[0].bizTransaction"))
        .containsExactly("urn:epcglobal:cbv:bt:0614141007776:S%201%2F%C3%A9");

    String tagged = "799999990000000583";
    site.admin()
        .body(Map.of("zone", "hall", "epc", "31D66259FDA13B863A000000"))
        .put("/pallets/" + tagged);
    assertThat(urns.all("/events?MATCH_epc=" + tagged, "epcList[0]"))
        .containsExactly("urn:epc:id:sscc:9999999.7000000058");
  }

  @Test
  void eachFilterSelectsItsEvents() {
    site.admin().body(NUMBERED).put().then().statusCode(200);
    life();
    new Steps(site, FOREIGN, 20).then(0, "WRITTEN", "STORED", "hall");
    """
    /events?eventType=ObjectEvent&EQ_action=ADD|OBSERVE&EQ_bizStep= 1 2 5 6 0
    /events?eventType=AggregationEvent
    /events?MATCH_parentID=urn:epc:id:sscc:0614141.1234567890
    /events?MATCH_epc=urn:epc:id:sgtin:0614141.812345.6789
    /events?MATCH_anyEPC=urn:epc:idpat:sscc:9999999.* 0
    /events?GE_eventTime=2026-07-01T10:02:00%2B02:00&LT_eventTime=2026-07-01T08:06:00Z 2 5
    /events?GE_recordTime=2026-07-01T09:08:00Z 6 0
    /events?LT_recordTime=2026-07-01T09:03:00Z 1
    /events?EQ_bizStep=receiving|urn:epcglobal:cbv:bizstep:shipping 1 6
    /events?EQ_bizLocation=urn:epc:id:sgln:0614141.00777.H%252F1 2 0
    /events?EQ_bizLocation=urn:epc:id:sgln:0614141.00777.0
    /events?WD_bizLocation=urn:epc:id:sgln:0614141.00777.0 1 2 5 0
    /events?EQ_bizTransaction_desadv=urn:epcglobal:cbv:bt:0614141007776:S%25201%252F%25C3%25A9 6
    /events?orderBy=eventTime 6 5 2 1 0
    /events?orderBy=eventTime&orderDirection=ASC&eventCountLimit=3&perPage=2 0 1 2
    /events?maxEventCount=5&perPage=3 1 2 5 6 0
    /epcs/https%3A%2F%2Fid.gs1.org%2F00%2F099999990000000058/events 0
    /epcs/urn:epc:id:sscc:0614141.1234567890/events?EQ_bizStep=storing&perPage=1 2 5
    /dispositions/in_transit/events 6
    /bizSteps/receiving/events 1
    /eventTypes/ObjectEvent/events 1 2 5 6 0
    /bizLocations/https%3A%2F%2Fid.gs1.org%2F414%2F0614141007776%2F254%2Flane/events 1 5
    /readPoints/urn:forktrail:SITE:place:G1/events 1 6"""
        .replace("SITE", site.id())
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(
            words ->
                assertThat(epcis.all(words[0], MINUTE))
                    .as(words[0])
                    .isEqualTo(Arrays.stream(words).skip(1).map(Integer::valueOf).toList()));
  }

  @Test
  void aCorrectionRepeatsTheEventWithADeclarationAndAddsTheRightOne() {
    life().correction(6, "STAGED", "lane");
    List<Map<String, Object>> events =
        epcis.page("/events?GE_eventTime=2026-07-01T08:06:00Z").jsonPath().getList(EVENTS);
    assertThat(events).extracting("bizStep").containsExactly("shipping", "shipping", "storing");
    Map<String, Object> declared = events.get(1);
    Object corrective = events.get(2).get("eventID");
    assertThat(declared.remove("errorDeclaration"))
        .isEqualTo(
            Map.of(
                "declarationTime", "2026-07-01T09:09:00Z",
                "reason", "did_not_occur",
                "correctiveEventIDs", List.of(corrective)));
    assertThat(declared.put("recordTime", "2026-07-01T09:08:00Z"))
        .isEqualTo("2026-07-01T09:09:00Z");
    assertThat(declared).isEqualTo(events.get(0));
    assertThat(epcis.all("/events/" + declared.get("eventID"), "errorDeclaration?.reason"))
        .containsExactly(null, "did_not_occur");
    for (String filter :
        List.of(
            "EXISTS_errorDeclaration=true",
            "EQ_errorReason=did_not_occur",
            "GE_errorDeclarationTime=2026-07-01T09:00:00Z",
            "EQ_correctiveEventID=" + corrective)) {
      assertThat(epcis.all("/events?" + filter, "bizStep")).containsExactly("shipping");
    }
  }

  @Test
  void aFalseArrivalHasNoCorrectiveEventAndAWrongZoneIsIncorrectData() {
    new Steps(site, SSCC, 1).crossing(1, "RECEIVED", "lane", null).correction(1, "SHIPPED", "yard");
    new Steps(site, OTHER, 10)
        .then(2, "UNLOADED", "STORED", "hall")
        .then(2, "REFINED", "STAGED", "lane")
        .correction(2, "STORED", "hall");
    assertThat(epcis.all("/epcs/" + SSCC + "/events", "errorDeclaration?.keySet()?.join(' ')"))
        .containsExactly(null, "declarationTime reason");
    String other = "/epcs/" + OTHER + "/events";
    assertThat(epcis.all(other, "errorDeclaration?.reason"))
        .containsExactly(null, "incorrect_data", null, "incorrect_data", null);
    assertThat(epcis.all(other, "bizLocation.id[-4..-1]"))
        .containsExactly("hall", "hall", "lane", "lane", "hall");
  }

  @Test
  void pagesNeitherSkipNorRepeatAcrossSitesAndTies() {
    String sscc = "106141423456789018";
    for (SmallSite each : List.of(site, SmallSite.on(site.server()))) {
      new Steps(each, sscc, 1).crossing(1, "SHIPPED", "yard", null).correction(1, "STORED", "hall");
    }
    var admin = new EpcisClient(site::admin);
    for (String order : List.of("recordTime", "eventTime", "eventTime&orderDirection=ASC")) {
      String query = "/events?MATCH_epc=" + sscc + "&orderBy=" + order;
      assertThat(admin.all(query + "&perPage=1", "toString()"))
          .hasSize(6)
          .isEqualTo(admin.all(query, "toString()"));
    }
  }

  @Test
  void discoveryLeadsFromTheRootToEvents() {
    life();
    new Steps(site, OTHER, 20).then(0, "WRITTEN", "STORED", "hall");
    epcis.request().options("").then().statusCode(204).header("GS1-EPCIS-Max", "2.0.0");
    epcis.request().options("/epcs/" + SSCC + "/events").then().statusCode(204);
    epcis.request().options("/capture").then().statusCode(404);
    assertThat(epcis.request().get("").jsonPath().getList("member")).contains("events", "epcs");
    Response first = epcis.request().get("/epcs?perPage=1");
    first.then().body("member", contains("https://id.gs1.org/00/" + OTHER));
    Response second = epcis.request().get(EpcisClient.next(first).orElseThrow());
    second.then().body("member", contains("https://id.gs1.org/00/" + SSCC));
    assertThat(EpcisClient.next(second)).isEmpty();
    epcis.request().get("/bizSteps/shipping").then().body("member", contains("events"));
    epcis
        .with("Accept", "application/ld+json")
        .page("/events")
        .then()
        .contentType("application/ld+json");
  }

  @Test
  void badQueriesGetTheStandardsProblems() {
    life();
    for (String query :
        List.of(
            "GE_eventTime=noon",
            "EQ_bizstep=shipping",
            "EQ_action=SEE",
            "MATCH_epc=106141412345678901",
            "orderBy=epc",
            "perPage=0",
            "eventCountLimit=1",
            "eventCountLimit=1&maxEventCount=1&orderBy=eventTime",
            "nextPageToken=abc")) {
      refused(epcis, "/events?" + query, 400, "QueryParameterException");
    }
    refused(epcis, "/events?maxEventCount=3", 413, "QueryTooLargeException");
    refused(epcis, "/events/urn:uuid:0", 404, "NoSuchNameException");
    refused(epcis, "/bizSteps/loading", 404, "NoSuchNameException");
    refused(epcis.with("GS1-EPCIS-Max", "1.2"), "/events", 406, "NotAcceptableException");
  }

  private static void refused(EpcisClient client, String address, int status, String type) {
    client
        .request()
        .get(address)
        .then()
        .statusCode(status)
        .contentType("application/problem+json")
        .body("type", equalTo("epcisException:" + type));
  }

  @Test
  void gs1sSchemaChecksFormats() {
    assumeTrue(EpcisClient.SCHEMA.isPresent(), "GS1's schema is absent: no answer is validated");
    life();
    String answer = epcis.page("/events").asString();
    for (String spoilt :
        List.of(answer.replace("T08:01:00Z", " 08:01"), answer.replace("place:hall", "a hall"))) {
      assertThat(EpcisClient.SCHEMA.orElseThrow().validate(spoilt, InputFormat.JSON)).isNotEmpty();
    }
  }
}
