package dev.forktrail.ui.stock;

import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.Texts;
import java.util.function.Consumer;

/** Lets operators and higher roles change stock. Both methods need a request, so not a push. */
public final class Operator {
  private Operator() {}

  public static boolean isSignedIn() {
    VaadinRequest request = VaadinRequest.getCurrent();
    return request != null && request.isUserInRole(Roles.OPERATOR);
  }

  /**
   * Makes a change in the user's name, and tells them how it went. It checks the role again, which
   * may have been taken away since the page opened.
   */
  public static void change(String doneText, Consumer<String> asUser) {
    try {
      if (!isSignedIn()) {
        throw Refusal.forbidden(Texts.get("stock.forbidden"));
      }
      asUser.accept(VaadinRequest.getCurrent().getUserPrincipal().getName());
      Notification.show(doneText, 3000, Notification.Position.TOP_CENTER);
    } catch (Refusal refusal) {
      Problem problem = refusal.problem();
      String cause =
          problem.errors().isEmpty() ? problem.detail() : problem.errors().get(0).detail();
      Notification.show(Texts.get("stock.refused", cause), 8000, Notification.Position.TOP_CENTER)
          .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
  }
}
