package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.measure;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.incident.IncidentFilter;
import dev.forktrail.service.incident.IncidentView;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Impacts, harsh braking, speeding, entries into closed zones and detectors' alarms. */
final class OtherIncidents extends Records<OtherIncidents.Row> {
  record Row(IncidentView incident, boolean named) {}

  private final transient Scope scope;
  private final Select<Incident.Kind> kind = filter("kind", Incident.Kind.values());
  private final Select<Incident.Severity> severity = filter("severity", Incident.Severity.values());

  OtherIncidents(Scope scope, QueryParameters query) {
    super("incident", query);
    this.scope = scope;
  }

  @Override
  List<Row> find(Period period, int limit) {
    var filter =
        new IncidentFilter(
            null, kind.getValue(), severity.getValue(), null, period.from(), period.to());
    boolean named = scope.named();
    return scope.services().incidents().list(scope.site(), filter, Long.MAX_VALUE, limit).stream()
        .map(incident -> new Row(incident, named))
        .toList();
  }

  @Override
  String id(Row row) {
    return row.incident().id();
  }

  @Override
  Component row(Row row) {
    IncidentView incident = row.incident();
    return row(
        title(incident, row.named()), whenAndWhere(incident), Wording.badge(incident.severity()));
  }

  @Override
  Component detail(String id) {
    IncidentView incident = scope.services().incidents().require(scope.site(), id);
    boolean named = scope.named();
    Section detail =
        new Section(
            heading(
                title(incident, named), whenAndWhere(incident), Wording.badge(incident.severity())),
            facts(incident, named));
    if (incident.x() == null || incident.y() == null) {
      detail.add(new EmptyState(VaadinIcon.MAP_MARKER, "safety.unplaced"));
    } else {
      Point place = new Point(incident.x(), incident.y());
      detail.add(
          Clip.of(
              scope,
              incident.time(),
              incident.time(),
              Stream.ofNullable(incident.forklift()).toList(),
              place));
    }
    return detail;
  }

  private static Component facts(IncidentView incident, boolean named) {
    Div facts = Parts.box("safety-facts");
    if (incident.kind() == Incident.Kind.SPEEDING) {
      facts.add(
          fact("speed", speed(incident.value())), fact("speedLimit", speed(incident.limit())));
    } else {
      facts.add(fact("speed", speed(incident.speedMps())));
      if (incident.value() != null) {
        facts.add(
            fact("acceleration", measure("mps2", incident.value())),
            fact("threshold", measure("mps2", incident.limit())));
      }
    }
    facts.add(fact("accuracy", measure("m", incident.accuracy())));
    // A detector's words may name its forklift.
    if (named && incident.detail() != null) {
      facts.add(fact("detail", incident.detail()));
    }
    return facts;
  }

  private static String speed(@Nullable Double mps) {
    return measure("kmh", mps == null ? null : Double.valueOf(mps * 3.6));
  }

  private static String title(IncidentView incident, boolean named) {
    String what = Wording.name(incident.kind());
    return named && incident.forklift() != null
        ? Wording.text("incident.named", what, incident.forklift())
        : what;
  }

  private String whenAndWhere(IncidentView incident) {
    String place = null;
    if (incident.zone() != null) {
      place = scope.words().zone(incident.zone());
    } else if (incident.x() != null && incident.y() != null) {
      place = scope.place(incident.x(), incident.y());
    }
    return SiteWords.joined(scope.words().time(incident.time()), place);
  }
}
