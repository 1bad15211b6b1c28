package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingFilter;
import dev.forktrail.ui.Texts;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filters. They start as the address has them, and leave out what they cannot read there. */
class FilterBar extends Div {
  private final ZoneId zone;
  private final Select<String> gate;
  private final Select<String> forklift;
  private final Select<String> direction;
  private final DateTimePicker from;
  private final DateTimePicker to;
  private final Button refresh = new Button(Texts.get("crossings.refresh"));
  private final Button clear = new Button(Texts.get("crossings.clear"));

  FilterBar(SiteModel site, QueryParameters query) {
    zone = ZoneId.of(site.timeZone());
    gate = idSelect("gate", site.gates().stream().map(each -> each.id()), query);
    forklift = idSelect("forklift", site.forklifts().stream().map(each -> each.id()), query);
    List<String> actions = Arrays.stream(Action.values()).map(Action::name).toList();
    direction = select("direction", actions, name -> Texts.get("feed.action." + name));
    query
        .getSingleParameter("direction")
        .map(name -> name.toUpperCase(Locale.ROOT))
        .filter(actions::contains)
        .ifPresent(direction::setValue);
    from = picker("from", query);
    to = picker("to", query);
    Span zoneName = new Span(Texts.get("feed.timeZone", zone.getId().replace('_', ' ')));
    addClassName("crossing-filters");
    add(gate, forklift, direction, from, to, clear, refresh, zoneName);
  }

  void onChange(Runnable reload) {
    List<HasValue<?, ?>> fields = List.of(gate, forklift, direction, from, to);
    for (HasValue<?, ?> field : fields) {
      field.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              reload.run();
            }
          });
    }
    refresh.addClickListener(click -> reload.run());
    clear.addClickListener(
        click -> {
          fields.forEach(HasValue::clear);
          reload.run();
        });
  }

  CrossingFilter filter() {
    return new CrossingFilter(
        gate.getValue(),
        forklift.getValue(),
        direction.getOptionalValue().map(Action::valueOf).orElse(null),
        instant(from),
        instant(to));
  }

  Map<String, String> query() {
    Map<String, String> query = new TreeMap<>();
    Map.<String, HasValue<?, ?>>of(
            "gate", gate, "forklift", forklift, "direction", direction, "from", from, "to", to)
        .forEach(
            (name, field) ->
                field.getOptionalValue().ifPresent(value -> query.put(name, value.toString())));
    return query;
  }

  private @Nullable Instant instant(DateTimePicker picker) {
    return picker.getOptionalValue().map(time -> time.atZone(zone).toInstant()).orElse(null);
  }

  /** A link may name a gate or forklift that has since been removed; its crossings remain. */
  private static Select<String> idSelect(String name, Stream<String> ids, QueryParameters query) {
    Optional<String> wanted =
        query.getSingleParameter(name).filter(id -> !id.isEmpty() && id.indexOf(0) < 0);
    Select<String> select =
        select(name, Stream.concat(ids, wanted.stream()).distinct().toList(), id -> id);
    wanted.ifPresent(select::setValue);
    return select;
  }

  private static Select<String> select(
      String name, List<String> items, Function<String, String> label) {
    String all = Texts.get("crossings.all");
    Select<String> select = new Select<>();
    select.setLabel(Texts.get("crossings." + name));
    select.setItemLabelGenerator(item -> item == null ? all : label.apply(item));
    select.setEmptySelectionAllowed(true);
    select.setEmptySelectionCaption(all);
    select.setItems(items);
    return select;
  }

  private static DateTimePicker picker(String name, QueryParameters query) {
    DateTimePicker picker = new DateTimePicker(Texts.get("crossings." + name));
    picker.setLocale(Locale.forLanguageTag(Texts.get("crossings.pickerLocale")));
    picker.setDatePlaceholder(Texts.get("crossings.date"));
    picker.setTimePlaceholder(Texts.get("crossings.time"));
    picker.setStep(Duration.ofMinutes(30));
    query.getSingleParameter(name).flatMap(FilterBar::localTime).ifPresent(picker::setValue);
    return picker;
  }

  private static Optional<LocalDateTime> localTime(String text) {
    try {
      return Optional.of(LocalDateTime.parse(text))
          .filter(time -> time.getYear() > 0 && time.getYear() <= 9999);
    } catch (DateTimeParseException unreadable) {
      return Optional.empty();
    }
  }
}
