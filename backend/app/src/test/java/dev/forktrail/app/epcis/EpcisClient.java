package dev.forktrail.app.epcis;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Queries EPCIS, and checks every answer against GS1's schema where that is at hand. */
record EpcisClient(Supplier<RequestSpecification> caller) {
  static final String EVENTS = "epcisBody.queryResults.resultsBody.eventList";
  static final Optional<JsonSchema> SCHEMA = schema();

  static EpcisClient of(SmallSite site) {
    String token = site.integrationToken();
    return new EpcisClient(() -> site.bearing(token));
  }

  EpcisClient with(String header, String value) {
    return new EpcisClient(() -> caller.get().header(header, value));
  }

  RequestSpecification request() {
    return caller.get().basePath("/api/epcis").urlEncodingEnabled(false);
  }

  Response page(String address) {
    Response answer = request().get(address.replace("|", "%7C"));
    assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
    SCHEMA.ifPresent(
        schema -> assertThat(schema.validate(answer.asString(), InputFormat.JSON)).isEmpty());
    return answer;
  }

  /** One field of each event, through all pages. */
  List<Object> all(String address, String field) {
    Response page = page(address);
    List<Object> values =
        new ArrayList<>(page.jsonPath().getList(EVENTS + ".collect { it." + field + " }"));
    next(page).ifPresent(next -> values.addAll(all(next, field)));
    return values;
  }

  static Optional<String> next(Response page) {
    return Optional.ofNullable(page.header("Link"))
        .map(link -> link.replaceFirst("^<(http.*)>; rel=\"next\"$", "$1"));
  }

  private static Optional<JsonSchema> schema() {
    Path file =
        Path.of(
            System.getProperty("forktrail.shared", "shared"),
            "fixtures/gs1/epcis/EPCIS-JSON-Schema.json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
              .getSchema(
                  Files.readString(file),
                  SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
