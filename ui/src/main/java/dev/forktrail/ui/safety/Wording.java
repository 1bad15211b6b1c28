package dev.forktrail.ui.safety;

import com.vaadin.flow.component.html.Span;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.Parts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Puts safety figures into words. */
final class Wording {
  private Wording() {}

  static String text(String key, Object... values) {
    return Texts.get("safety." + key, values);
  }

  static String name(Enum<?> choice) {
    return text("name." + choice.name());
  }

  /** A word that the styles also colour. */
  static Span badge(Enum<?> choice) {
    Span badge = Parts.text("safety-badge", name(choice));
    badge.getElement().setAttribute("data-is", choice.name());
    return badge;
  }

  static String place(HotSpot spot) {
    return place(spot.zone(), spot.gate(), spot.x(), spot.y());
  }

  static String place(@Nullable String zone, @Nullable String gate, double x, double y) {
    if (gate != null) {
      return zone == null ? text("place.gate", gate) : text("place.zoneAndGate", zone, gate);
    }
    return zone == null ? coordinates(x, y) : zone;
  }

  static String coordinates(double x, double y) {
    return text(
        "place.coordinates",
        text(x < 0 ? "place.west" : "place.east", Math.round(Math.abs(x))),
        text(y < 0 ? "place.south" : "place.north", Math.round(Math.abs(y))));
  }

  static String count(long count) {
    return NumberFormat.getIntegerInstance(Texts.LOCALE).format(count);
  }

  static String tenths(double value) {
    return String.format(Texts.LOCALE, "%,.1f", value);
  }

  static String km(double distanceKm) {
    return String.format(Texts.LOCALE, "%,.2f", distanceKm);
  }

  static String measure(String unit, @Nullable Double value) {
    return value == null ? text("none") : text("unit." + unit, tenths(value));
  }

  /** Two digits, as a rate may be 0.0031 as well as 3.1. */
  static String rate(@Nullable Double perKm) {
    if (perKm == null) {
      return text("none");
    }
    return perKm == 0 ? "0" : new BigDecimal(perKm, new MathContext(2)).toPlainString();
  }
}
