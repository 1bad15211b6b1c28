package dev.forktrail.ui.access;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.account.SignIn;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.Principal;
import java.util.function.Predicate;

/** Checks the user's role before every navigation, and tells pages which sites the user has. */
@Singleton
public class ViewAccess {
  /** Whether the user behind the current request may open the view. */
  public static boolean mayOpen(Class<?> view) {
    VaadinRequest request = VaadinRequest.getCurrent();
    return request != null && mayOpen(view, request::isUserInRole);
  }

  /** Of the user behind the current request. It holds for as long as their sign-in does. */
  public static AllowedSites sites() {
    return sitesOf(VaadinRequest.getCurrent().getUserPrincipal());
  }

  public static AllowedSites sitesOf(Principal signedIn) {
    return ((SignIn) signedIn).user().sites();
  }

  static boolean mayOpen(Class<?> view, Predicate<String> hasRole) {
    RequiresRole required = view.getAnnotation(RequiresRole.class);
    return required != null && hasRole.test(required.value());
  }

  void guardEveryWindow(@Observes ServiceInitEvent event) {
    event
        .getSource()
        .addUIInitListener(init -> init.getUI().addBeforeEnterListener(ViewAccess::check));
  }

  private static void check(BeforeEnterEvent event) {
    if (!event.isErrorEvent() && !mayOpen(event.getNavigationTarget())) {
      event.rerouteToError(NotFoundException.class);
    }
  }
}
