package dev.forktrail.ui;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.shared.communication.PushMode;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Holds back a page's pushes while its browser loads scripts and styles. Vaadin's client lets a
 * push wait 5 s for that, then drops the message that it is still working on, and stays blank.
 */
@Singleton
class PushPause {
  /** The browser's answer never comes if the question was lost with its connection. */
  private static final Executor AT_THE_LATEST =
      CompletableFuture.delayedExecutor(120, SECONDS, Runnable::run);

  private static final String LATEST_PAUSE = PushPause.class.getName();

  void install(@Observes ServiceInitEvent init) {
    init.addDependencyFilter(
        (dependencies, service) -> {
          UI ui = UI.getCurrent();
          if (ui != null && !dependencies.isEmpty()) {
            pause(ui);
          }
          return dependencies;
        });
  }

  private static void pause(UI ui) {
    var pause = new Object();
    ComponentUtil.setData(ui, LATEST_PAUSE, pause);
    ui.getPushConfiguration().setPushMode(PushMode.MANUAL);
    // A message's scripts run once all that it needs has loaded.
    ui.getPage().executeJs("").then(loaded -> resume(ui, pause));
    AT_THE_LATEST.execute(ui.accessLater(() -> resume(ui, pause), () -> {}));
  }

  private static void resume(UI ui, Object pause) {
    if (pause.equals(ComponentUtil.getData(ui, LATEST_PAUSE))) {
      ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
    }
  }
}
