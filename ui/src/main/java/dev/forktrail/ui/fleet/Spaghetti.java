package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.activity.Leg;
import dev.forktrail.service.activity.Routes;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.Line;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.replay.ReplayView;
import dev.forktrail.ui.stock.Parts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ways that one forklift or the whole fleet drove, on the map. */
final class Spaghetti extends Div {
  private static final List<String> TRIPS = List.of("all", "loaded", "empty");

  private final transient Source source;
  private final PeriodPicker picker;
  private final H2 title = new H2();
  private final Select<String> trips = new Select<>();
  private final Anchor replay = new Anchor("", Texts.get("fleet.replay"));
  private final Span note = Parts.text("fleet-note", "");
  private final SiteMap map = new SiteMap();
  private @Nullable String forklift;

  Spaghetti(Source source, PeriodPicker picker, QueryParameters query) {
    this.source = source;
    this.picker = picker;
    trips.setAriaLabel(Texts.get("fleet.trips"));
    trips.setItemLabelGenerator(choice -> Texts.get("fleet.trips." + choice));
    trips.setItems(TRIPS);
    trips.setValue(query.getSingleParameter("trips").filter(TRIPS::contains).orElse("all"));
    trips.addValueChangeListener(
        change -> {
          Address.put(this, Map.of("trips", change.getValue()));
          show(Optional.ofNullable(forklift));
        });
    map.addAttachListener(attach -> map.showPlan(MapJson.plan(source.model())));
    add(new Header(title, replay, trips), map, note);
  }

  void show(Optional<String> wanted) {
    boolean named = source.showsForklifts(VaadinRequest.getCurrent());
    forklift = named ? wanted.orElse(null) : null;
    title.setText(
        forklift == null ? Texts.get("fleet.routes.all") : Texts.get("fleet.routes.of", forklift));

    Map<String, String> link = new TreeMap<>(picker.query());
    link.put("site", source.site());
    if (forklift != null) {
      link.put("forklift", forklift);
    }
    replay.setHref(ReplayView.PATH + "?" + QueryParameters.simple(link).getQueryString());
    replay.setVisible(named);

    Period period = picker.period();
    Routes.Plot plot = source.routes().between(source.site(), forklift, period.from(), period.to());
    List<Leg> legs =
        plot.legs().stream()
            .filter(
                leg ->
                    trips.getValue().equals("all")
                        || leg.loaded() == trips.getValue().equals("loaded"))
            .toList();
    // Colours go by the order of labels, which two lines without points hold fixed.
    List<Line> lines =
        new ArrayList<>(
            List.of(
                new Line(Doing.LOADED.title(), List.of()),
                new Line(Doing.EMPTY.title(), List.of())));
    legs.forEach(
        leg ->
            lines.add(new Line((leg.loaded() ? Doing.LOADED : Doing.EMPTY).title(), leg.points())));
    map.showOverlay(new Overlay(null, lines, List.of()));

    Instant cutAt = plot.cutAt();
    if (cutAt != null) {
      note.setText(Texts.get("fleet.routes.cut", Period.inWords(cutAt, source.zone())));
    } else {
      note.setText(
          legs.isEmpty()
              ? Texts.get("fleet.routes.none")
              : named && forklift == null ? Texts.get("fleet.routes.hint") : "");
    }
  }
}
