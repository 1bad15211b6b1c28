package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part that is rebuilt only when what it shows changes, so that no click lands on a stale one.
 */
final class Slot extends Div {
  private transient @Nullable Object shown;

  Slot() {
    addClassName("wizard-slot");
  }

  void show(Object state, Supplier<List<Component>> content) {
    if (!state.equals(shown)) {
      shown = state;
      removeAll();
      add(content.get());
    }
  }
}
