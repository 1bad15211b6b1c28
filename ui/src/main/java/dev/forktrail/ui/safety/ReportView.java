package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.safety.NearMissFilter;
import dev.forktrail.service.safety.NearMissView;
import dev.forktrail.service.safety.SafetySummary;
import dev.forktrail.ui.access.RequiresRole;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.shell.Shell;
import dev.forktrail.ui.shell.SitePage;
import dev.forktrail.ui.stock.Parts;
import dev.forktrail.ui.stock.SiteWords;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A period's summary and severe near misses, laid out for paper. */
@Route(value = ReportView.PATH, layout = Shell.class)
@RequiresRole(Roles.VIEWER)
@StyleSheet("context://assets/css/safety.css")
@StyleSheet("context://assets/css/safety-report.css")
public class ReportView extends SitePage {
  static final String PATH = "safety/report";

  private static final int MOST_SEVERE = 50;

  private final transient SafetyServices services;

  ReportView(SafetyServices services) {
    super(services.sites(), "safety.report.title");
    this.services = services;
  }

  @Override
  protected Component content(String site) {
    Scope scope = Scope.ofSignedInUser(services, site);
    var picker = new PeriodPicker(scope.zone(), query(), SafetyPanel.USUAL_PERIOD);
    Period period = picker.period();
    SiteWords words = scope.words();
    SafetySummary summary = scope.summary(period);
    Anchor back = new Anchor(scope.address(SafetyView.PATH, picker.query()), "");
    Button print =
        new Button(text("report.print"), click -> UI.getCurrent().getPage().executeJs("print()"));
    print.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Div report =
        Parts.box(
            "safety-report",
            Parts.box(
                "safety-tools",
                SafetyPanel.tool(back, VaadinIcon.ARROW_LEFT, "report.back"),
                print),
            new Div(
                new H2(text("report.heading", scope.model().name())),
                Cards.note(
                    "report.period",
                    words.time(period.from()),
                    words.time(period.to()),
                    words.timeZone())),
            Cards.figures(summary));
    if (!summary.hotSpots().isEmpty()) {
      report.add(Cards.card("map", PlanDrawing.of(scope.model(), summary)));
    }
    report.add(Cards.hotSpots(summary.hotSpots(), spot -> new Span(Wording.place(spot))));
    report.add(Cards.trends(summary));
    severe(scope, period).ifPresent(report::add);
    report.add(Cards.note("report.footer", words.time(Instant.now())));
    return report;
  }

  private Optional<Component> severe(Scope scope, Period period) {
    var filter =
        new NearMissFilter(
            null, null, NearMiss.Severity.SEVERE, null, period.from(), period.to(), null);
    List<NearMissView> misses =
        services.nearMisses().list(scope.site(), filter, Long.MAX_VALUE, MOST_SEVERE + 1);
    boolean named = scope.named();
    Table table = new Table("time", "encounter", "place", "timeToCollision", "review");
    for (NearMissView miss : misses.subList(0, Math.min(MOST_SEVERE, misses.size()))) {
      table.row(
          scope.words().time(miss.time()),
          Encounters.title(miss, named),
          scope.place(miss.x(), miss.y()),
          Wording.measure("s", miss.timeToCollisionS()),
          SiteWords.joined(Wording.name(miss.verdict()), miss.note()));
    }
    Section card = Cards.card("severeOnes", table);
    if (misses.size() > MOST_SEVERE) {
      card.add(Cards.note("severeOnes.most", MOST_SEVERE));
    }
    return misses.isEmpty() ? Optional.empty() : Optional.of(card);
  }
}
