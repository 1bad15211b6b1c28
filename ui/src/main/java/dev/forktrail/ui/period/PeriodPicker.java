package dev.forktrail.ui.period;

import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.ui.Texts;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a period, and keeps it in the address: {@code period=8h}, or {@code from} and {@code to}
 * in the site's zone. What it cannot read there gives way to the usual preset.
 */
@StyleSheet("context://assets/css/period.css")
public class PeriodPicker extends Div {
  /** A preset ends now and starts on a quarter hour, as the figures do. */
  public enum Preset {
    HOUR("1h", 1),
    SHIFT("8h", 8),
    DAY("24h", 24),
    WEEK("7d", 7 * 24),
    MONTH("30d", 30 * 24),
    CUSTOM("", 24);

    private final String code;
    private final int hours;

    Preset(String code, int hours) {
      this.code = code;
      this.hours = hours;
    }

    private Period untilNow() {
      Instant now = Instant.now();
      return new Period(Activity.bucketOf(now.minus(Duration.ofHours(hours))), now);
    }
  }

  private static final Duration LONGEST = Duration.ofDays(366);

  private final ZoneId zone;
  private final Select<Preset> preset = new Select<>();
  private final DateTimePicker from = picker("from");
  private final DateTimePicker to = picker("to");
  private final Span note = new Span();
  private final transient List<Runnable> listeners = new ArrayList<>();
  private transient Period period;

  public PeriodPicker(ZoneId zone, QueryParameters query, Preset usual) {
    this.zone = zone;
    preset.setLabel(Texts.get("period.title"));
    preset.setItemLabelGenerator(each -> Texts.get("period." + each.name()));
    preset.setItems(Preset.values());
    Optional<Period> custom = between(localTime(query, "from"), localTime(query, "to"));
    String code = query.getSingleParameter("period").orElse("");
    preset.setValue(
        custom.isPresent()
            ? Preset.CUSTOM
            : Stream.of(Preset.values())
                .filter(each -> each != Preset.CUSTOM && each.code.equals(code))
                .findFirst()
                .orElse(usual));
    period = custom.orElseGet(preset.getValue()::untilNow);
    show();
    preset.addValueChangeListener(
        change ->
            choose(
                change.getValue() == Preset.CUSTOM
                    ? inWholeMinutes(period)
                    : change.getValue().untilNow()));
    for (DateTimePicker end : List.of(from, to)) {
      end.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              between(from.getValue(), to.getValue()).ifPresentOrElse(this::choose, this::complain);
            }
          });
    }
    note.getElement().setAttribute("role", "status");
    addClassName("period-picker");
    add(preset, from, to, note);
  }

  public Period period() {
    return period;
  }

  /** Called after each valid choice. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Moves a preset on to the present, and tells the listeners. */
  public void refresh() {
    choose(preset.getValue() == Preset.CUSTOM ? period : preset.getValue().untilNow());
  }

  /** The parameters that restore the choice. */
  public Map<String, String> query() {
    return preset.getValue() == Preset.CUSTOM
        ? ends(period)
        : Map.of("period", preset.getValue().code);
  }

  /** For {@link Address}: the period as it stands, where a preset would move on with time. */
  public Map<String, String> fixedQuery() {
    Map<String, String> parameters = new HashMap<>(ends(inWholeMinutes(period)));
    parameters.put("period", "");
    return parameters;
  }

  private Map<String, String> ends(Period of) {
    return Map.of("from", local(of.from()).toString(), "to", local(of.to()).toString());
  }

  private void choose(Period chosen) {
    period = chosen;
    show();
    Map<String, String> parameters = new HashMap<>(Map.of("period", "", "from", "", "to", ""));
    parameters.putAll(query());
    Address.put(this, parameters);
    listeners.forEach(Runnable::run);
  }

  private void show() {
    boolean custom = preset.getValue() == Preset.CUSTOM;
    from.setVisible(custom);
    to.setVisible(custom);
    from.setValue(local(period.from()));
    to.setValue(local(period.to()));
    note.removeClassName("refused");
    note.setText(
        custom ? Texts.get("feed.timeZone", zone.getId().replace('_', ' ')) : period.inWords(zone));
  }

  private void complain() {
    note.addClassName("refused");
    note.setText(Texts.get("period.refused", LONGEST.toDays()));
  }

  private Optional<Period> between(@Nullable LocalDateTime start, @Nullable LocalDateTime end) {
    if (start == null || end == null || start.getYear() < 1970 || end.getYear() > 9999) {
      return Optional.empty();
    }
    return Optional.of(new Period(start.atZone(zone).toInstant(), end.atZone(zone).toInstant()))
        .filter(
            given -> given.from().isBefore(given.to()) && given.length().compareTo(LONGEST) <= 0);
  }

  private LocalDateTime local(Instant time) {
    return LocalDateTime.ofInstant(time, zone);
  }

  private static Period inWholeMinutes(Period period) {
    return new Period(
        period.from(), period.to().minusNanos(1).truncatedTo(ChronoUnit.MINUTES).plusSeconds(60));
  }

  private static @Nullable LocalDateTime localTime(QueryParameters query, String name) {
    try {
      return query.getSingleParameter(name).map(LocalDateTime::parse).orElse(null);
    } catch (DateTimeParseException unreadable) {
      return null;
    }
  }

  private static DateTimePicker picker(String name) {
    DateTimePicker picker = new DateTimePicker(Texts.get("period." + name));
    picker.setLocale(Locale.forLanguageTag(Texts.get("period.pickerLocale")));
    picker.setDateAriaLabel(Texts.get("period.date"));
    picker.setTimeAriaLabel(Texts.get("period.time"));
    picker.setStep(Activity.BUCKET);
    return picker;
  }
}
