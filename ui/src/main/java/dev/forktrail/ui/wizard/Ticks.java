package dev.forktrail.ui.wizard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;

/**
 * Lets the browser ask for news. A closed or sleeping page stops asking, which frees its reader.
 */
final class Ticks {
  private Ticks() {}

  static void whileShown(Component part, int everyMs, Runnable tick) {
    part.addAttachListener(
        attach -> {
          UI ui = attach.getUI();
          ui.setPollInterval(everyMs);
          Registration polling = ui.addPollListener(poll -> tick.run());
          part.addDetachListener(
              detach -> {
                polling.remove();
                ui.setPollInterval(-1);
                detach.unregisterListener();
              });
        });
  }
}
