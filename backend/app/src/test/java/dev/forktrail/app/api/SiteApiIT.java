package dev.forktrail.app.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteApiIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void aModelThatWasReadCanBeWrittenBack() {
    String model = site.admin().get().asString();
    site.admin().body(model.replace("Small", "Süd <b>")).put().then().statusCode(200);
    site.admin()
        .get()
        .then()
        .body("name", equalTo("Süd <b>"), "zones.id", contains("hall", "yard"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Europe/Rome       | Mars/Olympus      | #/timeZone               | time zone
      "name": "Small",  | "x": 1,           | #/name                   | required
      "name": "Small",  | "name": null,     | #/name                   | required
      Small             | S\\u0000          | #/name                   | NUL
      STORAGE           | CELLAR            | #/zones/0/kind           | one of
      "zones": [        | "zones": [null,   | #/zones/0                | required
      "lengthM": 3      | "lengthM": "long" | #/forklifts/0/lengthM    | a number
      "lengthM": 3      | "lengthM": 1e999  | #/forklifts/0/lengthM    | 0.3 to 20
      FL2               | FL1               | #/forklifts/1/id         | used twice
      """)
  void aFaultyModelIsRefusedWithItsPlace(String good, String bad, String pointer, String cause) {
    site.admin()
        .body(SmallSite.MODEL.replace(good, bad))
        .put()
        .then()
        .statusCode(422)
        .contentType("application/problem+json")
        .body("errors[0].pointer", equalTo(pointer), "errors[0].detail", containsString(cause));
    site.admin().get().then().body("name", equalTo("Small"));
  }

  @Test
  void unreadableRequestsNameTheirCause() {
    site.admin()
        .body("{\"name\": ")
        .put()
        .then()
        .statusCode(400)
        .body("detail", containsString("not valid JSON at line 1"));
    site.admin().put().then().statusCode(400).body("detail", containsString("JSON body"));
    site.admin()
        .contentType("text/plain")
        .body("x")
        .put()
        .then()
        .statusCode(415)
        .body("status", equalTo(415));
    site.admin()
        .get("/gates?limit=0")
        .then()
        .statusCode(400)
        .body("detail", containsString("limit"));
    site.admin()
        .get("/crossings?cursor=xyz")
        .then()
        .statusCode(400)
        .body("detail", containsString("cursor"));
    site.admin()
        .get("/crossings?from=today")
        .then()
        .statusCode(400)
        .body("detail", containsString("from"));
    site.admin().get("/nothing").then().statusCode(404).contentType("application/problem+json");
    site.server()
        .admin()
        .get("/api/v1/sites/nowhere/pallets")
        .then()
        .statusCode(404)
        .body("detail", containsString("site 'nowhere'"));
  }

  @Test
  void listsGoOnByCursor() {
    String next =
        site.admin()
            .get("/forklifts?limit=1")
            .then()
            .body("items.id", contains("FL1"))
            .extract()
            .path("next");
    site.admin()
        .get("/forklifts?limit=1&cursor=" + next)
        .then()
        .body("items.id", contains("FL2"), "next", nullValue());
  }

  @Test
  void openApiDescribesTheRoutes() {
    site.server()
        .anonymous()
        .get("/q/openapi?format=json")
        .then()
        .statusCode(200)
        .body("paths", hasKey("/api/v1/sites/{site}/pallets/{sscc}"));
  }
}
