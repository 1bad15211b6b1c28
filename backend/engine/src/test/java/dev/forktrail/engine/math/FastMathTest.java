package dev.forktrail.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class FastMathTest {
  @Property(seed = "1")
  void expAndLogAgreeWithStrictMath(
      @ForAll @DoubleRange(min = -700, max = 700) @Scale(9) double x) {
    assertThat(FastMath.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-6));
    assertThat(FastMath.log(StrictMath.exp(x))).isCloseTo(x, within(1e-6));
  }

  @Property(seed = "2")
  void sineAndCosineAgreeWithStrictMath(
      @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double angleRad) {
    assertThat(FastMath.sin(angleRad)).isCloseTo(StrictMath.sin(angleRad), within(1e-6));
    assertThat(FastMath.cos(angleRad)).isCloseTo(StrictMath.cos(angleRad), within(1e-6));
  }

  @Example
  void expSaturatesInsteadOfWrappingAround() {
    assertThat(FastMath.exp(-1e9)).isZero();
    assertThat(FastMath.exp(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(FastMath.exp(1e9)).isInfinite();
    assertThat(FastMath.exp(Double.NaN)).isNaN();
  }
}
