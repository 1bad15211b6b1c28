package dev.forktrail.ui.crossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void ticksAreRoundAndEncloseTheValues() {
    Axis axis = Axis.around(DoubleStream.of(-71.5, -52));
    assertThat(axis.ticks())
        .map(BigDecimal::toPlainString)
        .containsExactly("-75", "-70", "-65", "-60", "-55", "-50");
    assertThat(axis.share(-70)).isEqualTo(0.2);
  }

  @Test
  void aSingleValueStillHasARange() {
    assertThat(Axis.around(DoubleStream.of(0)).ticks())
        .map(BigDecimal::toPlainString)
        .containsExactly("0.0", "0.1");
  }
}
