package dev.forktrail.service.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryFailureTest {
  private static Optional<Throwable> failingWith(RuntimeException failure) {
    return EntryFailure.of(
        () -> {
          throw failure;
        });
  }

  private static RuntimeException ofState(String state) {
    return new IllegalStateException(new RuntimeException(new SQLException("refused", state)));
  }

  @Test
  void aFaultOfTheEngineIsBlamedOnItsEntries() {
    var overflow = new ArithmeticException("overflow");
    assertThat(failingWith(overflow)).contains(overflow);
  }

  @ParameterizedTest
  @ValueSource(strings = {"22003", "22021", "23502", "54000"})
  void aValueThatTheDatabaseRefusesIsBlamedOnItsEntries(String state) {
    assertThat(failingWith(ofState(state))).isPresent();
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"08006", "25006", "40P01", "42501", "53100", "57P01", "58030", "XX001"})
  void aDatabaseThatIsAwayFullOrBrokenCostsNoEntry(String state) {
    RuntimeException away = ofState(state);
    assertThatThrownBy(() -> failingWith(away)).isSameAs(away);
  }

  @Test
  void aTransactionThatTimedOutCostsNoEntry() {
    var late = new RuntimeException(new RollbackException("timed out"));
    assertThatThrownBy(() -> failingWith(late)).isSameAs(late);
  }
}
