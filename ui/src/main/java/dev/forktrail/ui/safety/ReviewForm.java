package dev.forktrail.ui.safety;

import static dev.forktrail.ui.safety.Wording.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.safety.NearMissView;
import dev.forktrail.service.safety.ReviewInput;
import dev.forktrail.service.safety.Verdict;
import dev.forktrail.ui.stock.Operator;
import dev.forktrail.ui.stock.Parts;
import java.util.Objects;

/** The latest review of a near miss, and for operators the means to replace it. */
final class ReviewForm extends Div {
  private static final int LONGEST_NOTE = 200;

  private final transient Scope scope;
  private final String id;
  private final transient Runnable reviewed;
  private final Div latest = Parts.box("safety-verdict");
  private final TextField note = new TextField();
  private final Button reopen = button(Verdict.UNREVIEWED, ButtonVariant.LUMO_TERTIARY);

  ReviewForm(Scope scope, NearMissView miss, Runnable reviewed) {
    this.scope = scope;
    this.id = miss.id();
    this.reviewed = reviewed;
    addClassName("safety-review");
    note.setAriaLabel(text("review.note"));
    note.setPlaceholder(text("review.hint"));
    note.setMaxLength(LONGEST_NOTE);
    add(latest);
    if (scope.roles().contains(Roles.OPERATOR)) {
      add(
          Parts.box(
              "safety-actions",
              note,
              button(Verdict.CONFIRMED, ButtonVariant.LUMO_PRIMARY),
              button(Verdict.DISMISSED),
              reopen));
    } else {
      add(Cards.note("review.readOnly"));
    }
    show(miss);
  }

  private Button button(Verdict verdict, ButtonVariant... look) {
    Button button = new Button(text("review." + verdict), click -> review(verdict));
    button.addThemeVariants(look);
    return button;
  }

  private void review(Verdict verdict) {
    var review =
        new ReviewInput(verdict, note.getValue().isBlank() ? null : note.getValue().strip());
    Operator.change(
        text("review.saved"),
        user -> {
          show(scope.services().nearMisses().review(scope.site(), id, user, review));
          reviewed.run();
        });
  }

  private void show(NearMissView miss) {
    latest.removeAll();
    latest.add(Wording.badge(miss.verdict()));
    if (miss.note() != null) {
      latest.add(new Span(text("review.quote", miss.note())));
    }
    if (miss.reviewedBy() != null && miss.reviewedAt() != null) {
      latest.add(Cards.note("review.by", miss.reviewedBy(), scope.words().time(miss.reviewedAt())));
    }
    note.setValue(Objects.requireNonNullElse(miss.note(), ""));
    reopen.setVisible(miss.verdict() != Verdict.UNREVIEWED);
  }
}
