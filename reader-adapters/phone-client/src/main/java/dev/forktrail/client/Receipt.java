package dev.forktrail.client;

import com.google.gson.JsonObject;
import dev.forktrail.client.DriverView.Quality;
import dev.forktrail.client.DriverView.Warning;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The server's answer to a batch. */
final class Receipt {
  /** The phone's boot clock when it came. */
  final long elapsedMs;

  final Instant serverTime;
  final Quality quality;
  final double x;
  final double y;
  final double accuracyM;
  final List<Warning> warnings;

  Receipt(JsonObject json, long elapsedMs) throws IOException {
    this.elapsedMs = elapsedMs;
    try {
      serverTime = Instant.parse(Json.text(json, "serverTime"));
    } catch (DateTimeParseException e) {
      throw new IOException("The field serverTime is no time", e);
    }
    JsonObject position = Json.optionalObject(json, "position");
    quality = position == null ? Quality.UNKNOWN : quality(Json.text(position, "state"));
    x = position == null ? Double.NaN : Json.number(position, "x");
    y = position == null ? Double.NaN : Json.number(position, "y");
    accuracyM = position == null ? Double.NaN : Json.number(position, "accuracy");
    List<Warning> all = new ArrayList<>();
    for (JsonObject warning : Json.objects(json, "warnings")) {
      all.add(
          new Warning(
              Json.text(warning, "id"),
              Json.text(warning, "kind"),
              Json.text(warning, "text"),
              Json.text(warning, "severity").equals("SEVERE"),
              Json.flag(warning, "standing")));
    }
    warnings = Collections.unmodifiableList(all);
  }

  boolean hasPlace() {
    return quality == Quality.GOOD || quality == Quality.DEGRADED;
  }

  private static Quality quality(String state) {
    for (Quality quality : Quality.values()) {
      if (quality.name().equals(state)) {
        return quality;
      }
    }
    return Quality.UNKNOWN;
  }
}
