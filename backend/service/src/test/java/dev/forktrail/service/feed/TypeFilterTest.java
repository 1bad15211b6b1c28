package dev.forktrail.service.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypeFilterTest {
  @Test
  void familiesAndTypesCombineWithoutRepeats() {
    assertThat(
            TypeFilter.of(List.of("exception.*, Crossing.IN", "exception.raised", "access_point"))
                .types())
        .containsExactly(
            "exception.raised", "exception.settled", "crossing.in", "access_point.changed");
  }

  @Test
  void noPatternOrAStarTakesAll() {
    assertThat(TypeFilter.of(List.of("")).takesAll()).isTrue();
    assertThat(TypeFilter.of(List.of("*")).takesAll()).isTrue();
    assertThat(TypeFilter.of(List.of("pallet.*")).takesAll()).isFalse();
  }

  @Test
  void aMisspeltTypeIsRefusedWithTheRightOnes() {
    assertThatThrownBy(() -> TypeFilter.of(List.of("pallet.load")))
        .hasMessageContainingAll("'pallet.load'", "pallet.loaded");
  }
}
