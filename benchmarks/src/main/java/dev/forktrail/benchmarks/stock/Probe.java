package dev.forktrail.benchmarks.stock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One kind of request, made from a stored pallet and event. */
record Probe(String name, Function<Sample, Call> call) {
  /** A pallet that is stored, and the id of an event that has others after it. */
  record Sample(String sscc, String article, String lot, long eventId) {}

  /** A path, and what a right answer holds. */
  record Call(String path, String expected) {}

  static final List<Probe> ALL =
      List.of(
          new Probe("Look-up by SSCC", at -> new Call("/pallets/" + at.sscc(), at.lot())),
          new Probe("Search: whole SSCC", at -> search("(00)" + at.sscc(), at.sscc())),
          part("Search: last 6 digits", Sample::sscc, sscc -> sscc.substring(12)),
          part("Search: last 4 digits", Sample::sscc, sscc -> sscc.substring(14)),
          part("Search: last 3 digits", Sample::sscc, sscc -> sscc.substring(15)),
          part("Search: company prefix", Sample::sscc, sscc -> sscc.substring(1, 8)),
          part("Search: article's word", Sample::article, article -> article.substring(0, 4)),
          part("Search: whole article", Sample::article, article -> article),
          part("Search: part of a lot", Sample::lot, lot -> lot.substring(2, 8)),
          new Probe("Search: no match", at -> search(at.lot() + "z", "\"items\":[]")),
          new Probe(
              "Feed: 100 events",
              at ->
                  new Call(
                      "/events?after=" + at.eventId(),
                      "\"id\":\"" + (at.eventId() + (100L << 20)) + "\"")),
          new Probe(
              "Feed: a rare type",
              at ->
                  new Call("/events?type=pallet.settled&after=" + at.eventId(), "pallet.settled")));

  private static Probe part(
      String name, Function<Sample, String> field, UnaryOperator<String> cut) {
    return new Probe(name, field.andThen(cut).andThen(text -> search(text, text)));
  }

  private static Call search(String text, String expected) {
    return new Call("/pallets?q=" + URLEncoder.encode(text, UTF_8), expected);
  }
}
