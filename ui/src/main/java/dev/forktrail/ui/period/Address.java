package dev.forktrail.ui.period;

import com.vaadin.flow.component.Component;
import dev.forktrail.service.api.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps a page's choices in the browser's address, without a navigation. */
public final class Address {
  private Address() {}

  /** Sets these parameters, removes those whose value is empty, and leaves the others. */
  public static void put(Component page, Map<String, String> parameters) {
    putAll(
        page,
        parameters.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> List.of(each.getValue()))));
  }

  /** The same for parameters that repeat. */
  public static void putAll(Component page, Map<String, List<String>> parameters) {
    page.getElement()
        .executeJs(
            """
        const url = new URL(location.href);
        for (const [name, values] of Object.entries(JSON.parse($0))) {
          url.searchParams.delete(name);
          values.filter(Boolean).forEach(value => url.searchParams.append(name, value));
        }
        history.replaceState(history.state, '', url);""",
            Json.write(parameters));
  }
}
