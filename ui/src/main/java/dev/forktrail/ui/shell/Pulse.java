package dev.forktrail.ui.shell;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.vaadin.flow.component.Component;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;

/** The timer of all open pages. */
@Singleton
public class Pulse {
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          2, task -> new Thread(task, "page-pulse"), new ThreadPoolExecutor.DiscardPolicy());

  /** Makes and pushes a change again and again, for as long as the component is on a page. */
  public void repeat(Component component, long intervalS, Runnable change) {
    component.addAttachListener(
        attach -> {
          Runnable push = attach.getUI().accessLater(change::run, () -> {});
          Future<?> timer = thread.scheduleWithFixedDelay(push, intervalS, intervalS, SECONDS);
          component.addDetachListener(
              detach -> {
                timer.cancel(false);
                detach.unregisterListener();
              });
        });
  }

  void stop(@Observes ShutdownEvent event) {
    thread.shutdown();
  }
}
