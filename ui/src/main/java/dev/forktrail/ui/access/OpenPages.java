package dev.forktrail.ui.access;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import dev.forktrail.service.account.SignIn;
import dev.forktrail.service.account.SignIns;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Closes a page when its sign-in ends. A page that only receives pushes sends no request that could
 * be refused, so the sign-ins of all open pages are looked up every two seconds.
 */
@Singleton
public class OpenPages {
  private static final Duration PERIOD = Duration.ofSeconds(2);
  private static final String OWNER = "forktrail.sign-in";

  private final Map<UI, String> signInIds = new ConcurrentHashMap<>();
  private final SignIns signIns;
  private final Worker watch;

  OpenPages(SignIns signIns) {
    this.signIns = signIns;
    watch = Worker.start("Sign-in check", PERIOD, this::closeEnded);
  }

  /** Keeps one sign-in from the pages and downloads that another left in the servlet session. */
  public static void claim(HttpSession session, SignIn signIn) {
    Object owner = session.getAttribute(OWNER);
    if (owner != null && !owner.equals(signIn.id())) {
      closeAll(session);
    }
    session.setAttribute(OWNER, signIn.id());
  }

  /** Invalidating the session instead would make each push connection log an error as it closes. */
  static void closeAll(@Nullable HttpSession session) {
    if (session != null) {
      for (String attribute : Collections.list(session.getAttributeNames())) {
        if (session.getAttribute(attribute) instanceof VaadinSession) {
          session.removeAttribute(attribute);
        }
      }
    }
  }

  void watchEveryPage(@Observes ServiceInitEvent event) {
    event.getSource().addUIInitListener(init -> add(init.getUI()));
  }

  void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    watch.close();
  }

  private void add(UI page) {
    signInIds.put(page, ((SignIn) VaadinRequest.getCurrent().getUserPrincipal()).id());
    page.addDetachListener(detach -> signInIds.remove(page));
  }

  private void closeEnded() {
    Map<UI, String> open = Map.copyOf(signInIds);
    if (open.isEmpty()) {
      return;
    }
    try {
      Set<String> lasting = signIns.lasting(Set.copyOf(open.values()));
      open.forEach(
          (page, id) -> {
            if (!lasting.contains(id)) {
              signInIds.remove(page);
              page.accessLater(() -> close(page), () -> {}).run();
            }
          });
    } catch (Sql.Failure away) {
      // An outage signs nobody out, and nothing new reaches the pages meanwhile.
    }
  }

  /** The reload leads to the sign-in page. A browser that ignores it gets nothing more. */
  private static void close(UI page) {
    page.getPage().reload();
    page.close();
    page.getSession().removeUI(page);
  }
}
