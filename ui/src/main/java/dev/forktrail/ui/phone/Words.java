package dev.forktrail.ui.phone;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.VaadinRequest;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.Texts;

/** The page's texts and buttons. */
final class Words {
  private Words() {}

  static String text(String key, Object... values) {
    return Texts.get("phones." + key, values);
  }

  /** Checks the role again at each press: it may have been taken away since the page opened. */
  static Button button(String key, Runnable action, ButtonVariant... looks) {
    var button =
        new Button(
            text(key),
            click -> {
              try {
                if (!VaadinRequest.getCurrent().isUserInRole(Roles.TECHNICIAN)) {
                  throw Refusal.forbidden(text("forbidden"));
                }
                action.run();
              } catch (Refusal refusal) {
                Notification.show(
                        refusal.problem().detail(), 8000, Notification.Position.TOP_CENTER)
                    .addThemeVariants(NotificationVariant.LUMO_ERROR);
              }
            });
    button.addThemeVariants(looks);
    return button;
  }
}
