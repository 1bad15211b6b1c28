package dev.forktrail.service.pallet;

import static java.util.Objects.requireNonNullElse;

import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.service.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pallet's state as the columns that the tables {@code pallet} and {@code pallet_step} share. */
final class PalletColumns {
  static final List<String> NAMES =
      List.of(
          "site",
          "sscc",
          "epc",
          "article",
          "lot",
          "best_before",
          "status",
          "zone",
          "forklift",
          "x",
          "y",
          "radius_m",
          "slot",
          "slots",
          "slot_probabilities",
          "since_s");

  private PalletColumns() {}

  /** An insert of the shared columns, and then the given ones. */
  static String insertInto(String table, String... more) {
    List<String> names = Stream.concat(NAMES.stream(), Stream.of(more)).toList();
    return "insert into %s (%s) values (%s)"
        .formatted(
            table,
            String.join(", ", names),
            String.join(", ", Collections.nCopies(names.size(), "?")));
  }

  static List<@Nullable Object> values(String site, Pallet pallet, @Nullable Object... more) {
    Goods goods = pallet.goods();
    Whereabouts place = pallet.place();
    Spot spot = place.spot();
    List<@Nullable Object> values = new ArrayList<>(NAMES.size() + more.length);
    Collections.addAll(
        values,
        site,
        pallet.sscc(),
        pallet.epc(),
        goods.article(),
        goods.lot(),
        goods.bestBefore());
    Collections.addAll(values, place.status().name(), place.zone(), place.forklift());
    if (spot == null) {
      Collections.addAll(values, null, null, null, null, null, null);
    } else {
      Collections.addAll(values, spot.x(), spot.y(), spot.radiusM(), spot.likeliestSlot());
      values.add(spot.slots().stream().map(Spot.Candidate::slot).toArray(String[]::new));
      values.add(spot.slots().stream().mapToDouble(Spot.Candidate::probability).toArray());
    }
    values.add(place.sinceS());
    Collections.addAll(values, more);
    return values;
  }

  static Pallet read(ResultSet row) throws SQLException {
    return new Pallet(
        row.getString("sscc"),
        row.getString("epc"),
        new Goods(
            row.getString("article"),
            row.getString("lot"),
            row.getObject("best_before", LocalDate.class)),
        new Whereabouts(
            PalletStatus.valueOf(row.getString("status")),
            row.getString("zone"),
            row.getString("forklift"),
            row.getObject("x") == null ? null : spot(row),
            row.getDouble("since_s")));
  }

  private static Spot spot(ResultSet row) throws SQLException {
    List<String> slots = Sql.texts(row, "slots");
    var probabilities = (Double[]) row.getArray("slot_probabilities").getArray();
    return new Spot(
        row.getDouble("x"),
        row.getDouble("y"),
        row.getDouble("radius_m"),
        IntStream.range(0, slots.size())
            .mapToObj(i -> new Spot.Candidate(slots.get(i), probabilities[i]))
            .toList());
  }

  /**
   * What a search looks in. The case is folded here, as the database's locale may know ASCII only.
   */
  static String searchText(Pallet pallet) {
    Goods goods = pallet.goods();
    return folded(
        String.join(
            "\n",
            pallet.sscc(),
            requireNonNullElse(goods.article(), ""),
            requireNonNullElse(goods.lot(), "")));
  }

  static String folded(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
