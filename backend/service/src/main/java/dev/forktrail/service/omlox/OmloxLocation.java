package dev.forktrail.service.omlox;

import static dev.forktrail.service.storage.Numbers.measured;
import static dev.forktrail.service.storage.Numbers.rounded;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A forklift's position as an omlox location. Angles are degrees clockwise from north.
 *
 * @param course where it travels, which is opposite to its heading when it reverses
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record OmloxLocation(
    GeoJsonPoint position,
    String source,
    @JsonProperty("provider_type") String providerType,
    @JsonProperty("provider_id") String providerId,
    @JsonProperty("timestamp_generated") String timestampGenerated,
    @JsonProperty("timestamp_sent") String timestampSent,
    String crs,
    double accuracy,
    @Nullable Double speed,
    @Nullable Double course,
    @JsonProperty("true_heading") @Nullable Double trueHeading,
    Map<String, String> properties) {
  static final String PROVIDER_TYPE = "wifi";
  private static final DateTimeFormatter MILLISECONDS =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  public record GeoJsonPoint(String type, List<Double> coordinates) {}

  static OmloxLocation of(String site, ForkliftPosition at, Instant now) {
    double speedMps = rounded(at.speedMps());
    return new OmloxLocation(
        new GeoJsonPoint("Point", List.of(rounded(at.x()), rounded(at.y()))),
        site,
        PROVIDER_TYPE,
        at.forklift(),
        MILLISECONDS.format(Times.instant(at.timeS())),
        MILLISECONDS.format(now),
        "local",
        rounded(at.accuracyM()),
        measured(Math.abs(speedMps)),
        Math.abs(speedMps) > 0 ? bearing(at.headingRad() + (speedMps < 0 ? Math.PI : 0)) : null,
        bearing(at.headingRad()),
        Map.of("state", at.state().name()));
  }

  private static @Nullable Double bearing(double headingRad) {
    return Double.isFinite(headingRad)
        ? Double.valueOf(
            Math.floorMod(Math.round(900 - 10 * Math.toDegrees(headingRad)), 3600) / 10.0)
        : null;
  }
}
