package dev.forktrail.ui.safety;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.period.Address;
import dev.forktrail.ui.period.Period;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.KeyedList;
import dev.forktrail.ui.stock.Parts;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A filtered list beside the open record, whose id the address keeps. */
abstract class Records<T> extends Tab {
  private static final int STEP = 50;
  private static final int MOST = 1000;

  private final String parameter;
  private final transient QueryParameters query;
  private final Div filters = Parts.box("safety-filters");
  private final KeyedList<T> list = new KeyedList<>("safety-rows", this::button);
  private final transient Map<String, NativeButton> buttons = new HashMap<>();
  private final Div end = Parts.box("safety-end");
  private final Div detail = Parts.box("safety-detail");
  private transient @Nullable Period period;
  private int limit = STEP;
  private String openId;

  /** {@code parameter} also names the texts of the empty states. */
  Records(String parameter, QueryParameters query) {
    this.parameter = parameter;
    this.query = query;
    openId = query.getSingleParameter(parameter).orElse("");
    addClassName("safety-records");
    add(Parts.box("safety-list", filters, Parts.box("safety-scroll", list, end)), detail);
  }

  abstract List<T> find(Period period, int limit);

  abstract String id(T item);

  abstract Component row(T item);

  /** Throws a {@link Refusal} for an unknown id. */
  abstract Component detail(String id);

  @Override
  void show(Period shown) {
    period = shown;
    List<T> found = find(shown, limit + 1);
    List<T> items = found.subList(0, Math.min(limit, found.size()));
    list.show(items);
    buttons.keySet().retainAll(items.stream().map(this::id).collect(Collectors.toSet()));
    end.removeAll();
    if (found.isEmpty()) {
      end.add(new EmptyState(VaadinIcon.CHECK_CIRCLE_O, "safety.no." + parameter));
    } else if (found.size() > limit) {
      end.add(
          limit < MOST
              ? new Button(Wording.text("more"), click -> more())
              : Cards.note("most", MOST));
    }
    if (openId.isEmpty() && !items.isEmpty()) {
      openId = id(items.get(0));
    }
    if (!openId.isEmpty() && detail.getComponentCount() == 0) {
      open(openId);
    }
    markOpen();
  }

  final void reload() {
    if (period != null) {
      show(period);
    }
  }

  final void addFilter(Component filter) {
    filters.add(filter);
  }

  /** A filter that the address keeps. Its value is null while it lets all through. */
  final <E extends Enum<E>> Select<E> filter(String name, E[] choices) {
    Select<E> select = new Select<>();
    select.setAriaLabel(Wording.text("filter." + name));
    select.setItems(choices);
    select.setEmptySelectionAllowed(true);
    select.setEmptySelectionCaption(Wording.text("filter." + name + ".any"));
    select.setItemLabelGenerator(
        choice -> choice == null ? select.getEmptySelectionCaption() : Wording.name(choice));
    String wanted = query.getSingleParameter(name).orElse("");
    Stream.of(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(wanted))
        .forEach(select::setValue);
    select.addValueChangeListener(
        change -> {
          String value = select.getOptionalValue().map(Enum::name).orElse("");
          filterBy(name, value.toLowerCase(Locale.ROOT));
        });
    addFilter(select);
    return select;
  }

  /** Notes a changed filter in the address, and starts again at the first record that passes. */
  final void filterBy(String name, String value) {
    Address.put(this, Map.of(name, value, parameter, ""));
    openId = "";
    limit = STEP;
    detail.removeAll();
    reload();
  }

  private void more() {
    limit += STEP;
    reload();
  }

  private Component button(T item) {
    NativeButton button = new NativeButton();
    button.add(row(item));
    button.addClickListener(
        click -> {
          open(id(item));
          markOpen();
          Address.put(this, Map.of(parameter, openId));
          detail.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
        });
    buttons.put(id(item), button);
    return button;
  }

  private void open(String id) {
    openId = id;
    detail.removeAll();
    try {
      detail.add(detail(id));
    } catch (Refusal unknown) {
      detail.add(new EmptyState(VaadinIcon.SEARCH, "safety.unknown", id));
    }
  }

  private void markOpen() {
    buttons.forEach(
        (id, button) ->
            button.getElement().setAttribute("aria-current", Boolean.toString(id.equals(openId))));
  }

  /** A row of the list: what happened, then when and where. */
  static Component row(String title, String facts, Component... badges) {
    Span top = new Span(Parts.text("safety-title", title));
    top.add(badges);
    return new Span(top, Parts.text("safety-note", facts));
  }

  /** The top of an open record. */
  static Header heading(String title, String facts, Component badge) {
    return new Header(new H3(title), badge, Parts.text("safety-note", facts));
  }

  static Component fact(String key, String value) {
    return new Div(Cards.note("fact." + key), Parts.text("safety-title", value));
  }
}
