package dev.forktrail.engine.gs1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SsccTest {
  @Test
  void decodesTheStandardsExample() {
    assertThat(Sscc.fromEpc("3174257BF4499602D2000000")).contains("106141412345678908");
  }

  @Test
  void leavesOtherEpcsAlone() {
    assertThat(Sscc.fromEpc("3036142C8C008F8000053244")).isEmpty();
    assertThat(Sscc.fromEpc("3174257BF4499602D20000000000")).isEmpty();
  }

  @Test
  void namesAWrongCheckDigit() {
    assertThatThrownBy(() -> Sscc.parse("106141412345678901"))
        .hasMessageContaining("should end in 8");
  }

  @Property(seed = "1")
  void whateverDecodesIsAValidSscc(@ForAll long bits) {
    Sscc.fromEpc("31%016X000000".formatted(bits))
        .ifPresent(sscc -> assertThat(Sscc.parse(sscc)).isEqualTo(sscc));
  }
}
