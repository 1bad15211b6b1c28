package dev.forktrail.app.support;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a whole list of the API, page by page. */
public final class Lists {
  private Lists() {}

  public static List<Map<String, Object>> all(Supplier<RequestSpecification> request, String path) {
    List<Map<String, Object>> items = new ArrayList<>();
    String cursor = "";
    while (cursor != null) {
      JsonPath page =
          request
              .get()
              .queryParams("limit", 500, "cursor", cursor)
              .get(path)
              .then()
              .statusCode(200)
              .extract()
              .jsonPath();
      items.addAll(page.getList("items"));
      cursor = page.getString("next");
    }
    return items;
  }
}
