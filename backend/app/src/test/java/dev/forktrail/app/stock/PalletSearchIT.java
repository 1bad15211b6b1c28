package dev.forktrail.app.stock;

import static dev.forktrail.app.stock.Depot.sscc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PalletSearchIT {
  @RegisterExtension final DockExtension dock = new DockExtension();

  private ValidatableResponse bulk(List<?> pallets) {
    return dock.site.admin().body(Map.of("pallets", pallets)).post("/pallets").then();
  }

  private List<String> found(String name, String value) {
    return dock.site
        .admin()
        .queryParam(name, value)
        .get("/pallets")
        .then()
        .statusCode(200)
        .extract()
        .path("items.sscc");
  }

  @Test
  void filtersAndSearchFindWhatABulkWriteStored() {
    var pallets =
        List.of(
            Map.of(
                "sscc",
                sscc(1),
                "article",
                "Äpfel 50%",
                "lot",
                "L_1",
                "slot",
                "A1",
                "bestBefore",
                "2027-02-03"),
            Map.of("sscc", "(00)" + sscc(2), "article", "Paper 500", "lot", "LX1", "zone", "hall"),
            Map.of("sscc", sscc(777), "article", "a\\b", "lot", sscc(9)));
    bulk(pallets).statusCode(200).body("pallets", equalTo(3));
    bulk(pallets).statusCode(200);

    assertThat(found("q", "äPF")).containsExactly(sscc(1));
    assertThat(found("q", "50")).containsExactly(sscc(1), sscc(2));
    assertThat(found("q", "50%")).containsExactly(sscc(1));
    assertThat(found("q", "l_1")).containsExactly(sscc(1));
    for (String text : List.of("\\", "0777", sscc(9))) {
      assertThat(found("q", text)).containsExactly(sscc(777));
    }
    assertThat(found("slot", "A1")).containsExactly(sscc(1));
    assertThat(found("status", "expected")).containsExactly(sscc(777));
    assertThat(found("article", "Paper 500"))
        .isEqualTo(found("lot", "LX1"))
        .containsExactly(sscc(2));
    assertThat(found("restingLongerThan", "0")).containsExactly(sscc(1), sscc(2));
    assertThat(found("restingLongerThan", "P1D")).isEmpty();
    dock.site.admin().get("/pallets?restingLongerThan=long").then().statusCode(400);
    dock.site
        .admin()
        .get("/pallets/" + sscc(1) + "/history")
        .then()
        .body("items.before.status", contains("EXPECTED"), "items.status", contains("STORED"))
        .body("items.bestBefore", contains("2027-02-03"), "items[0].position.x", equalTo(10.6f));
    assertThat(
            dock.site
                .server()
                .database()
                .query("select 1 from pg_indexes where indexname = 'pallet_by_text'"))
        .hasSize(1);
  }

  @Test
  void thePagesOfARareAndOfACommonTextGiveEachMatchOnce() {
    bulk(IntStream.range(0, 60)
            .mapToObj(n -> Map.of("sscc", sscc(n), "article", n < 8 ? "Rare" : "Common"))
            .toList())
        .statusCode(200);
    for (String article : List.of("Rare", "Common")) {
      List<String> seen = new ArrayList<>();
      for (String cursor = ""; cursor != null; ) {
        var page =
            dock.site
                .admin()
                .queryParams("q", article, "limit", 7, "cursor", cursor)
                .get("/pallets")
                .jsonPath();
        seen.addAll(page.getList("items.sscc"));
        cursor = page.getString("next");
      }
      assertThat(seen)
          .hasSizeGreaterThan(7)
          .containsExactlyInAnyOrderElementsOf(found("article", article));
    }
  }

  @Test
  void aPalletIsFoundByAnySpellingOfItsSscc() {
    String sscc = SmallSite.SSCC;
    bulk(List.of(Map.of("sscc", sscc))).statusCode(200);
    for (String spelling :
        List.of(
            "(00) " + sscc,
            "]C100" + sscc,
            "urn:epc:id:sscc:0614141.1234567890",
            "https://id.gs1.org/00/" + sscc,
            "3174257BF4499602D2000000")) {
      assertThat(found("q", spelling)).containsExactly(sscc);
      dock.site.admin().get("/pallets/{sscc}", spelling).then().body("sscc", equalTo(sscc));
    }
  }

  @Test
  void aFaultyBatchNamesEveryFaultAndStoresNothing() {
    bulk(List.of(
            Map.of("sscc", sscc(1), "epc", "AB01"),
            Map.of("sscc", "(00)" + sscc(1), "epc", "ab01"),
            Map.of("sscc", "12", "zone", "yard", "slot", "A1"),
            Map.of("sscc", sscc(2), "slot", "Z9", "bestBefore", "+99999999-01-01")))
        .statusCode(422)
        .body(
            "errors.pointer",
            contains(
                "#/pallets/1/sscc",
                "#/pallets/1/epc",
                "#/pallets/2/sscc",
                "#/pallets/2/slot",
                "#/pallets/3/bestBefore",
                "#/pallets/3/slot"));
    bulk(Collections.nCopies(10_001, Map.of("sscc", sscc(1))))
        .statusCode(422)
        .body("detail", containsString("At most 10000"));
    assertThat(found("q", "")).isEmpty();
  }

  @Test
  void aReusableTagIsOnOnePalletAfterABatchMovesIt() {
    bulk(List.of(Map.of("sscc", sscc(1), "epc", "AA01"), Map.of("sscc", sscc(2), "epc", "AA02")))
        .statusCode(200);
    bulk(List.of(Map.of("sscc", sscc(2), "epc", "AA01"), Map.of("sscc", sscc(3), "epc", "AA02")))
        .statusCode(200);
    dock.site.admin().get("/pallets").then().body("items.epc", contains(null, "AA01", "AA02"));
  }
}
