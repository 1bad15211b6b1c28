package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.measure;
import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.Point;
import dev.forktrail.service.safety.HotSpot;
import dev.forktrail.service.safety.NearMissFilter;
import dev.forktrail.service.safety.NearMissView;
import dev.forktrail.service.safety.Square;
import dev.forktrail.service.safety.Verdict;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Near misses, each with its replay and review. */
final class Encounters extends Records<Encounters.Row> {
  static final String SPOT = "spot";

  /** A row is drawn again when the near miss or the right to see its forklifts changes. */
  record Row(NearMissView miss, boolean named) {}

  private final transient Scope scope;
  private final Select<Verdict> verdict = filter("verdict", Verdict.values());
  private final Select<NearMiss.Severity> severity = filter("severity", NearMiss.Severity.values());
  private transient @Nullable Square spot;

  Encounters(Scope scope, QueryParameters query) {
    super("encounter", query);
    this.scope = scope;
    query
        .getSingleParameter(SPOT)
        .filter(id -> id.matches("-?[0-9]{1,7}_-?[0-9]{1,7}"))
        .ifPresent(this::keepTo);
  }

  /** A hot spot in an address: its centre in whole metres. */
  static String idOf(HotSpot spot) {
    return Math.round(spot.x()) + "_" + Math.round(spot.y());
  }

  private void keepTo(String spotId) {
    int middle = spotId.indexOf('_');
    double x = Double.parseDouble(spotId.substring(0, middle));
    double y = Double.parseDouble(spotId.substring(middle + 1));
    spot = Square.at(x, y);
    Button chip =
        new Button(text("filter.spot", scope.place(x, y)), VaadinIcon.CLOSE_SMALL.create());
    chip.setIconAfterText(true);
    chip.addClickListener(
        click -> {
          spot = null;
          chip.removeFromParent();
          filterBy(SPOT, "");
        });
    addFilter(chip);
  }

  @Override
  NearMissFilter exported(Period period) {
    return new NearMissFilter(
        null, null, severity.getValue(), verdict.getValue(), period.from(), period.to(), spot);
  }

  @Override
  List<Row> find(Period period, int limit) {
    boolean named = scope.named();
    return scope
        .services()
        .nearMisses()
        .list(scope.site(), exported(period), Long.MAX_VALUE, limit)
        .stream()
        .map(miss -> new Row(miss, named))
        .toList();
  }

  @Override
  String id(Row row) {
    return row.miss().id();
  }

  @Override
  Component row(Row row) {
    NearMissView miss = row.miss();
    return row(
        title(miss, row.named()),
        whenAndWhere(miss),
        Wording.badge(miss.severity()),
        Wording.badge(miss.verdict()));
  }

  @Override
  Component detail(String id) {
    NearMissView miss = scope.services().nearMisses().require(scope.site(), id);
    return new Section(
        heading(title(miss, scope.named()), whenAndWhere(miss), Wording.badge(miss.severity())),
        Parts.box(
            "safety-facts",
            fact("timeToCollision", measure("s", miss.timeToCollisionS())),
            fact("postEncroachment", measure("s", miss.postEncroachmentS())),
            fact("gap", measure("m", miss.closestGapM())),
            fact("closingSpeed", measure("kmh", miss.closingSpeedMps() * 3.6)),
            fact("probability", text("unit.percent", (int) (miss.probability() * 100)))),
        Clip.of(scope, miss.start(), miss.end(), miss.forklifts(), new Point(miss.x(), miss.y())),
        new ReviewForm(scope, miss, this::reload));
  }

  static String title(NearMissView miss, boolean named) {
    String kind = Wording.name(miss.kind());
    return named && !miss.forklifts().isEmpty()
        ? text("encounter.named", kind, miss.forklifts().get(0), miss.forklifts().get(1))
        : kind;
  }

  private String whenAndWhere(NearMissView miss) {
    return SiteWords.joined(scope.words().time(miss.time()), scope.place(miss.x(), miss.y()));
  }
}
