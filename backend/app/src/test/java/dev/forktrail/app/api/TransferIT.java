package dev.forktrail.app.api;

import static dev.forktrail.app.support.SmallSite.SSCC;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransferIT {
  private static final String OTHER = "006141410000000012";
  private static final String SLOTS = "Bin;Area;X (m);Y (m);Capacity\nA-01;HALL;1,5;2,125;2\n";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  private ValidatableResponse post(String route, String csv) {
    return site.admin()
        .contentType("text/csv")
        .body(csv.getBytes(UTF_8))
        .post("/imports/" + route)
        .then();
  }

  private String export(String kind) {
    return site.admin()
        .get("/exports/" + kind + ".csv")
        .then()
        .statusCode(200)
        .extract()
        .asString();
  }

  @Test
  void aPreviewSavesNothingAndAMissingColumnKeepsItsField() {
    post("slots", SLOTS).statusCode(200);
    String file = "SSCC,SKU,Batch,BBD,Location,Colour\n" + SSCC + ",Paper,7,25/03/2027,a-01,red\n";
    post("pallets/preview", file)
        .body("saved", equalTo(false), "created", equalTo(1))
        .body("source.ignoredColumns", contains("Colour"), "rows[0].values.zone", equalTo("hall"));
    site.admin().get("/pallets").then().body("items", empty());

    post("pallets", file).statusCode(200);
    post("pallets", "sscc,lot\n" + SSCC + ",\n").body("rows[0].changes", contains("lot"));
    site.admin()
        .get("/pallets/" + SSCC)
        .then()
        .body(
            "article",
            equalTo("Paper"),
            "lot",
            equalTo(null),
            "bestBefore",
            equalTo("2027-03-25"),
            "slot",
            equalTo("A-01"));
  }

  @Test
  void everyErrorIsListedAndNoRowIsSaved() {
    post(
            "pallets",
            "sscc,zone,best before\n%s,hall,\n1.06141E+17,attic,\n\n%s,,01/02/2026\n(00)%1$s,,\n"
                .formatted(SSCC, OTHER))
        .statusCode(422)
        .contentType("application/problem+json")
        .body("errors.line", contains(3, 3, 5, 6))
        .body("errors.column", contains("sscc", "zone", "bestBefore", "sscc"))
        .body("errors[0].value", equalTo("1.06141E+17"))
        .body(
            "errors.cause",
            contains(
                containsString("Excel"),
                containsString("no zone"),
                containsString("dateOrder"),
                containsString("Line 2")));
    site.admin().get("/pallets").then().body("items", empty());

    post("slots", SLOTS + "B 1;hall;;1;0\n")
        .statusCode(422)
        .body("errors.column", contains("x", "id", "capacity"));
    site.admin().get().then().body("slots", empty());
  }

  @Test
  void anSsccInANumberCellOfAnUploadedWorkbookIsRefused() throws IOException {
    // Written by openpyxl: a text SSCC with a date cell, then an SSCC as a number.
    byte[] workbook;
    try (InputStream in = getClass().getResourceAsStream("/number-sscc.xlsx")) {
      workbook = in.readAllBytes();
    }
    site.admin()
        .contentType("multipart/form-data")
        .multiPart("file", "stock.xlsx", workbook)
        .post("/imports/pallets/preview")
        .then()
        .body(
            "created",
            equalTo(1),
            "rows[0].values.bestBefore",
            equalTo("2027-03-25"),
            "errors.line",
            contains(3),
            "errors[0].cause",
            containsString("Excel holds this SSCC as a number"));
  }

  @Test
  void anExportIsSafeInASpreadsheetAndImportsUnchanged() {
    post("slots", SLOTS).statusCode(200);
    post("pallets", "sscc,article,lot,slot\n" + SSCC + ",=1+1,0042,A-01\n" + OTHER + ",Käse,,\n")
        .statusCode(200);

    assertThat(export("pallets"))
        .startsWith("\uFEFFsscc,")
        .contains("(00)" + SSCC + ",,'=1+1,'0042,,hall,A-01,");
    post("pallets", export("pallets")).body("unchanged", equalTo(2));
    assertThat(export("slots")).endsWith("A-01,hall,1.5,2.125,2\n");
    post("slots", export("slots")).body("unchanged", equalTo(1));
    assertThat(export("crossings")).startsWith("\uFEFFid,time,gate,");
  }

  @Test
  void slotsMergeByIdAndImportsAtOnceLoseNothing() {
    post("slots", SLOTS).statusCode(200);
    IntStream.range(0, 6)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> post("slots", "id,zone,x,y\nB" + i + ",hall,1,1").statusCode(200),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    post("slots", "id,capacity\na-01,5").body("changed", equalTo(1));

    site.admin()
        .get()
        .then()
        .body(
            "slots",
            hasSize(7),
            "slots[0].capacity",
            equalTo(5),
            "slots[0].position.x",
            equalTo(1.5f));
  }

  @Test
  void aViewerExportsButDoesNotImport() {
    site.as("VIEWER").get("/exports/slots.csv").then().statusCode(200);
    site.as("VIEWER").body("sscc").post("/imports/pallets").then().statusCode(403);
    site.as("OPERATOR").body("id").post("/imports/slots").then().statusCode(403);
  }
}
