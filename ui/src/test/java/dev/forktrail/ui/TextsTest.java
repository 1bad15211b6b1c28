package dev.forktrail.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextsTest {
  @Test
  void valuesAreNeverReadAsPatterns() {
    assertThat(Texts.get("feed.towards", "{1} $0", "O'Neil \\")).isEqualTo("{1} $0 → O'Neil \\");
  }
}
