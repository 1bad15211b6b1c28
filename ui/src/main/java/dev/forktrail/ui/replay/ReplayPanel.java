package dev.forktrail.ui.replay;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.activity.Playback.Appearance;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.period.PeriodPicker;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choice of a period and of forklifts, above the player. */
final class ReplayPanel extends Div {
  private final transient Replays replays;
  private final String site;
  private final int trackDays;
  private final PeriodPicker picker;
  private final MultiSelectComboBox<String> forklifts =
      new MultiSelectComboBox<>(Texts.get("replay.forklifts"));
  private final Div stage = Parts.box("replay-stage");
  private @Nullable Instant moment;

  ReplayPanel(Replays replays, String site, ZoneId zone, int trackDays, QueryParameters query) {
    this.replays = replays;
    this.site = site;
    this.trackDays = trackDays;
    picker = new PeriodPicker(zone, query, PeriodPicker.Preset.HOUR);
    moment = query.getSingleParameter("at").map(ReplayPanel::instant).orElse(null);
    forklifts.setPlaceholder(Texts.get("replay.all"));
    forklifts.setClearButtonVisible(true);
    forklifts.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            Address.putAll(this, Map.of("forklift", List.copyOf(change.getValue())));
            show(replays.appearances(site, picker.period()));
          }
        });
    picker.onChange(() -> offer(forklifts.getValue()));
    addClassName("replay");
    add(Parts.box("period-bar", picker, forklifts), stage);
    offer(query.getParameters("forklift"));
  }

  private void offer(Collection<String> chosen) {
    List<Appearance> found = replays.appearances(site, picker.period());
    List<String> kept = chosen.stream().filter(id -> !id.isEmpty() && id.indexOf(0) < 0).toList();
    forklifts.setItems(
        Stream.concat(found.stream().map(Appearance::forklift), kept.stream())
            .distinct()
            .sorted(Names.IN_ORDER)
            .toList());
    forklifts.setValue(kept);
    show(found);
  }

  private void show(List<Appearance> found) {
    Period period = picker.period();
    Set<String> chosen = forklifts.getValue();
    Optional<Instant> first =
        found.stream()
            .filter(each -> chosen.isEmpty() || chosen.contains(each.forklift()))
            .map(Appearance::first)
            .min(Comparator.naturalOrder());
    stage.removeAll();
    if (first.isEmpty()) {
      stage.add(new EmptyState(VaadinIcon.TIME_BACKWARD, "replay.empty", trackDays));
      return;
    }
    ReplayPlayer player = new ReplayPlayer(replays, site);
    stage.add(player);
    player.show(period.from(), period.to(), List.copyOf(chosen), true);
    player.seek(
        moment == null || moment.isBefore(period.from()) || moment.isAfter(period.to())
            ? first.get()
            : moment);
    player.onRest(
        time -> {
          moment = time;
          // A preset moves on, and would leave the moment behind.
          Map<String, String> link = new HashMap<>(picker.fixedQuery());
          link.put("at", time.toString());
          Address.put(this, link);
        });
  }

  private static @Nullable Instant instant(String text) {
    try {
      return Instant.parse(text);
    } catch (DateTimeParseException unreadable) {
      return null;
    }
  }
}
