package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.tracking.LearnedBias;
import dev.forktrail.service.site.AccessPointView;
import dev.forktrail.service.wifi.WifiPlans.Standing;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each access point's health and learned bias, those with a problem first. */
final class AccessPointsSide extends Side {
  AccessPointsSide(Bench bench) {
    List<Standing> all = bench.plans().accessPoints(bench.site());
    if (all.isEmpty()) {
      add(new EmptyState(VaadinIcon.SIGNAL, "wifi.noAccessPoints"));
      return;
    }
    var rows = new Rows("wifi-access-points", "accessPoint", "health", "bias");
    List<Mark> marks = new ArrayList<>();
    for (Standing each :
        all.stream().sorted(Comparator.comparing(AccessPointsSide::isSound)).toList()) {
      AccessPointView point = each.accessPoint();
      var name = Words.link(point.bssid(), () -> bench.focusOn(point.position()));
      Span health = Words.badge(isSound(each) ? "good" : "bad", "health." + point.health());
      rows.row(
          Words.above(name, Words.place(point.position())),
          isSound(each)
              ? health
              : Words.above(health, Objects.requireNonNullElse(point.detail(), "")),
          bias(each.bias()));
      String ending = point.bssid().substring(12);
      marks.add(
          mark(
              point.bssid(),
              point.position(),
              isSound(each) ? ending : "! " + ending,
              name::focus));
    }
    add(
        Words.heading("tab.ACCESS_POINTS"),
        Parts.box(
            "wifi-figures",
            Words.figure("accessPoints.placed", Integer.toString(all.size())),
            Words.figure(
                "accessPoints.learned",
                Long.toString(all.stream().filter(each -> each.bias() != null).count())),
            Words.figure(
                "accessPoints.problems",
                Long.toString(all.stream().filter(each -> !isSound(each)).count()))),
        Words.note("accessPoints.help"),
        rows);
    bench.map().showOverlay(new Overlay(null, List.of(), marks));
  }

  private static boolean isSound(Standing each) {
    return each.accessPoint().health() == Health.OK;
  }

  private static Component bias(@Nullable LearnedBias bias) {
    if (bias == null) {
      return Parts.text("wifi-detail", Words.text("accessPoints.unlearned"));
    }
    String sign = bias.usualM() < 0 ? "−" : "+";
    return Words.above(
        new Span(sign + Words.metres(Math.abs(bias.usualM()))),
        "± " + Words.metres(2 * bias.deviationM()));
  }
}
