package dev.forktrail.service.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class JournalTopicTest {
  @Property(tries = 100, seed = "1")
  void positionsGoOnAboveThoseFromBeforeTheMove(
      @ForAll @LongRange(max = 1L << 40) long base,
      @ForAll @LongRange(max = 1L << 40) long offset) {
    var topic = new JournalTopic("journal", 48, base);
    assertThat(topic.positionAt(offset)).isGreaterThan(base);
    assertThat(topic.offsetAfter(topic.positionAt(offset))).isEqualTo(offset + 1);
    assertThat(topic.offsetAfter(topic.positionBefore(offset))).isEqualTo(offset);
    assertThat(topic.offsetAfter(base / 2)).isZero();
  }
}
