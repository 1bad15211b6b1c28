package dev.forktrail.ui.live.detail;

import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.site.Point;
import dev.forktrail.ui.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a card says of its subject, and where the map marks it. */
final class Details {
  record Fact(String name, String value) {}

  record Link(String text, String address) {}

  final String title;
  final List<Fact> facts = new ArrayList<>();
  final List<String> pallets = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** One point or an outline; empty when it has no fixed place. */
  List<Point> shape = List.of();

  /** The forklift that it moves with. */
  @Nullable String forklift;

  private final String site;

  Details(String site, String title) {
    this.site = site;
    this.title = title;
  }

  Details at(List<Point> points) {
    shape = points;
    return this;
  }

  /** An absent value is left out. */
  Details fact(String key, @Nullable Object value) {
    if (value != null) {
      facts.add(new Fact(Texts.get("details.fact." + key), value.toString()));
    }
    return this;
  }

  Details link(String page) {
    return link(page, QueryParameters.empty());
  }

  Details link(String page, String parameter, String value) {
    return link(page, QueryParameters.of(parameter, value));
  }

  private Details link(String page, QueryParameters query) {
    String address = page + "?" + query.merging("site", site).getQueryString();
    links.add(new Link(Texts.get("details.link." + page), address));
    return this;
  }
}
