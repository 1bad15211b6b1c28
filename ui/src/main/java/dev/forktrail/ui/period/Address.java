package dev.forktrail.ui.period;

import com.vaadin.flow.component.Component;
import dev.forktrail.service.api.Json;
import java.util.Map;

/** Keeps a page's choices in the browser's address, without a navigation. */
public final class Address {
  private Address() {}

  /** Sets these parameters, removes those whose value is empty, and leaves the others. */
  public static void put(Component page, Map<String, String> parameters) {
    page.getElement()
        .executeJs(
            """
        const url = new URL(location.href);
        for (const [name, value] of Object.entries(JSON.parse($0))) {
          value ? url.searchParams.set(name, value) : url.searchParams.delete(name);
        }
        history.replaceState(history.state, '', url);""",
            Json.write(parameters));
  }
}
