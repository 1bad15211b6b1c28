package dev.forktrail.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.forktrail.app.commission.EditorPage;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.specification.RequestSpecification;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SiteTransferIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());

  private static RequestSpecification sending(SmallSite to, byte[] file) {
    return to.admin().contentType("application/octet-stream").body(file);
  }

  @Test
  void aSiteFileMakesANewSiteWithItsPicture() {
    byte[] picture = EditorPage.blankPlan(40, 30);
    String image = sending(site, picture).post("/plan-images").path("image");
    String plan =
        """
        {"floorPlan": {"image": "%s", "topLeft": {"x": 0, "y": 3}, "metresPerPixel": 0.1, "rotationRad": 0},""";
    String model = plan.formatted(image) + SmallSite.MODEL.substring(1);
    site.admin().body(model).put().then().statusCode(200);
    byte[] file = site.admin().get("/file").asByteArray();

    var copy = new SmallSite(site.server(), "s" + UUID.randomUUID());
    sending(copy, Arrays.copyOf(file, 200))
        .put("/file")
        .then()
        .statusCode(422)
        .body("detail", containsString("cut short"));
    sending(copy, picture)
        .put("/file")
        .then()
        .statusCode(422)
        .body("detail", containsString("not a site file"));
    sending(copy, model.getBytes(UTF_8))
        .put("/file")
        .then()
        .statusCode(422)
        .body("detail", containsString("no floor-plan.png"));
    sending(copy, file).put("/file").then().statusCode(201);
    assertThat(copy.admin().get().asString()).isEqualTo(site.admin().get().asString());
    assertThat(copy.admin().get("/plan-images/" + image).asByteArray()).isEqualTo(picture);
  }

  @Test
  void aStaleSaveIsRefusedAndAnEarlierVersionComesBack() {
    int first = site.admin().get("/versions").path("items[0].version");
    String renamed = SmallSite.MODEL.replace("Small", "Large");
    site.admin().queryParam("ifVersion", first).body(renamed).put().then().statusCode(200);
    site.admin().queryParam("ifVersion", first).body(SmallSite.MODEL).put().then().statusCode(409);
    site.admin().get().then().body("name", equalTo("Large"));
    site.admin().post("/versions/" + first + "/restore").then().statusCode(200);
    site.admin().get().then().body("name", equalTo("Small"));
    site.admin()
        .get("/versions")
        .then()
        .body("items", hasSize(3))
        .body("items[2].version", equalTo(first));
    site.admin().get("/checks").then().body("warnings.pointer", contains("/outline"));
  }

  @Test
  void accessPointsAreImportedAllOrNone() {
    String good = "bssid,x,y,height\n02:00:00:00:00:01,21,,\n0200.0000.00AA,5,6,7\n";
    sending(site, (good + "02:00:00:00:00:bb,1,1,700\n").getBytes(UTF_8))
        .post("/imports/access-points")
        .then()
        .statusCode(422)
        .body("errors.line", contains(4));
    sending(site, good.getBytes(UTF_8))
        .post("/imports/access-points/preview")
        .then()
        .body("created", equalTo(1))
        .body("changed", equalTo(1));
    site.admin().get().then().body("accessPoints", hasSize(4));
    sending(site, good.getBytes(UTF_8)).post("/imports/access-points").then().statusCode(200);
    site.admin()
        .get()
        .then()
        .body("accessPoints.position.x", contains(0f, 21f, 0f, 20f, 5f))
        .body("accessPoints.heightM", contains(2f, 2f, 2f, 2f, 7f));
  }

  @Test
  void anOperatorMayUseNoneOfIt() {
    RequestSpecification operator = site.as("OPERATOR").body("{}");
    operator.get("/file").then().statusCode(403);
    operator.put("/file").then().statusCode(403);
    operator.post("/versions/1/restore").then().statusCode(403);
    operator.post("/imports/access-points").then().statusCode(403);
  }
}
