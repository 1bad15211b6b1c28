package dev.forktrail.ui.admin;

import com.vaadin.flow.component.html.Div;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.access.ViewAccess;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Says, beside a form, how a change went. Every change on the page goes through one. */
class Notice extends Div {
  Notice() {
    addClassName("admin-notice");
    getElement().setAttribute("role", "status");
  }

  /** Makes the change and shows the words that it returns, or else those of its refusal. */
  boolean attempt(Supplier<String> change) {
    try {
      // The page may have been open since before its user lost the role.
      if (!ViewAccess.mayOpen(AdminView.class)) {
        throw Refusal.forbidden(Texts.get("admin.notAdmin"));
      }
      show(change.get(), false);
      return true;
    } catch (Refusal refusal) {
      Problem problem = refusal.problem();
      show(
          problem.errors().isEmpty()
              ? problem.detail()
              : problem.errors().stream()
                  .map(Problem.Cause::detail)
                  .collect(Collectors.joining("\n")),
          true);
      return false;
    }
  }

  private void show(String words, boolean refused) {
    setText(words);
    setClassName("refused", refused);
    getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
  }
}
