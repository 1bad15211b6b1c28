package dev.forktrail.service.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.journal.Journal;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class EntryFailureTest {
  private static void applyFailingWith(RuntimeException failure) {
    EntryFailure.blaming(
        new Journal.Stored(7, new Tick(1)),
        () -> {
          throw failure;
        });
  }

  @Test
  void aFaultOfTheEngineIsBlamedOnItsEntry() {
    assertThatThrownBy(() -> applyFailingWith(new ArithmeticException("overflow")))
        .isInstanceOf(EntryFailure.class)
        .hasMessageContaining("overflow");
  }

  @Test
  void aDatabaseThatIsAwayCostsNoEntry() {
    var away = new IllegalStateException(new RuntimeException(new SQLException("no connection")));
    assertThatThrownBy(() -> applyFailingWith(away)).isSameAs(away);
  }
}
