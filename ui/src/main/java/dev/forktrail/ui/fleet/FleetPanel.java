package dev.forktrail.ui.fleet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.streams.DownloadHandler;
import dev.forktrail.service.account.Role;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.ActivityCsv;
import dev.forktrail.service.activity.Usage;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.List;
import java.util.function.Supplier;

/** The period, and everything that follows from it. */
final class FleetPanel extends Div {
  private final transient Source source;
  private final PeriodPicker picker;
  private final Div body = Parts.box("fleet-body");
  private final Div downloads = Parts.box("fleet-downloads");
  private final ForkliftTable table;
  private final Spaghetti spaghetti;

  FleetPanel(Source source, QueryParameters query) {
    this.source = source;
    picker = new PeriodPicker(source.zone(), query, PeriodPicker.Preset.DAY);
    spaghetti = new Spaghetti(source, picker, query);
    table = new ForkliftTable(query, spaghetti::show);
    picker.onChange(this::reload);
    addClassName("fleet");
    add(
        Parts.box(
            "period-bar",
            picker,
            Parts.box(
                "fleet-downloads",
                new Button(Texts.get("fleet.refresh"), click -> picker.refresh()),
                downloads)),
        body);
    reload();
  }

  private void reload() {
    Period period = picker.period();
    List<Activity.Bucket> buckets =
        source.activity().byBucket(source.site(), period.from(), period.to());
    Usage total = buckets.stream().map(Activity.Bucket::usage).reduce(Usage.NONE, Usage::plus);
    body.removeAll();
    downloads.removeAll();
    body.setClassName("no-figures", total.trackedS() == 0);
    if (total.trackedS() == 0) {
      body.add(
          new EmptyState(
              VaadinIcon.BAR_CHART_H,
              source.model().forklifts().isEmpty() ? "fleet.noForklifts" : "fleet.empty"));
      return;
    }
    downloads.add(download("quarterHours", false, () -> ActivityCsv.ofBuckets(buckets)));
    Section forklifts = card("fleet-forklifts", new H2(Texts.get("fleet.byForklift")));

    if (source.showsForklifts(VaadinRequest.getCurrent())) {
      List<Activity.OfForklift> rows = source.byForklift(period);
      table.show(rows);
      forklifts.add(table);
      source
          .activity()
          .deletedUntil(source.site(), period.from())
          .map(time -> Texts.get("fleet.retention", Period.inWords(time, source.zone())))
          .ifPresent(note -> forklifts.add(Parts.text("fleet-note", note)));
      downloads.add(download("forklifts", true, () -> ActivityCsv.ofForklifts(rows)));
    } else {
      Role least = source.privacy().settings(source.site()).forkliftRole();
      forklifts.add(
          new EmptyState(VaadinIcon.LOCK, "fleet.hidden", Texts.get("admin.users." + least)));
    }
    body.add(
        new Totals(total),
        card("fleet-timeline", new Timeline(buckets, period, source.zone())),
        forklifts,
        card("fleet-routes", spaghetti));
    spaghetti.show(table.chosen());
  }

  private Anchor download(String name, boolean personal, Supplier<byte[]> csv) {
    DownloadHandler handler =
        event -> {
          if (personal && !source.showsForklifts(event.getRequest())) {
            event.getResponse().setStatus(HttpStatusCode.FORBIDDEN.getCode());
            return;
          }
          event.setFileName(Texts.get("fleet.file." + name));
          event.setContentType("text/csv;charset=UTF-8");
          event.getOutputStream().write(csv.get());
        };
    return new Anchor(handler, Texts.get("fleet.csv." + name));
  }

  private static Section card(String className, Component content) {
    Section card = new Section(content);
    card.addClassName(className);
    return card;
  }
}
