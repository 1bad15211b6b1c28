package dev.forktrail.ui.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.service.account.Roles;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ViewAccessTest {
  @RequiresRole(Roles.OPERATOR)
  static class ForOperators {}

  static class Unmarked {}

  @Test
  void aViewWithoutARoleOpensForNobody() {
    assertThat(ViewAccess.mayOpen(Unmarked.class, role -> true)).isFalse();
  }

  @Test
  void aViewOpensOnlyWithItsRole() {
    assertThat(ViewAccess.mayOpen(ForOperators.class, Roles.VIEWER::equals)).isFalse();
    assertThat(
            ViewAccess.mayOpen(ForOperators.class, Set.of(Roles.VIEWER, Roles.OPERATOR)::contains))
        .isTrue();
  }
}
