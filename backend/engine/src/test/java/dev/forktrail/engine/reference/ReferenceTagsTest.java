package dev.forktrail.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.ReferenceTag;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReferenceTagsTest {
  private static final Forklift FORKLIFT =
      new Forklift("FL1", List.of(), 2, 3, 1, new OnboardReader("R", List.of(1), List.of(2), 0.0));
  private static final SiteModel SITE =
      SiteModel.builder()
          .forklifts(List.of(FORKLIFT))
          .referenceTags(List.of(new ReferenceTag("aa01", new Point(7, 9), 1)))
          .build();

  private final ReferenceTags tags = configured();

  private static ReferenceTags configured() {
    var tags = new ReferenceTags();
    tags.configure(SITE);
    return tags;
  }

  private static List<TagRead> reads(int port, double fromS, double toS, DoubleUnaryOperator dbm) {
    return IntStream.rangeClosed(0, (int) ((toS - fromS) * 16))
        .mapToDouble(i -> fromS + i / 16.0)
        .mapToObj(timeS -> new TagRead(timeS, port, "AA01", dbm.applyAsDouble(timeS), 0, 866, 1, 1))
        .toList();
  }

  @Test
  void aPassGivesOneFixAtItsPeak() {
    List<TagRead> pass = reads(1, 10, 11, timeS -> -50 - 20 * Math.abs(timeS - 10.75));

    assertThat(tags.accept(FORKLIFT, pass, 11.1)).isEmpty();
    assertThat(tags.accept(FORKLIFT, List.of(), 11.5))
        .containsExactly(new PositionFix(10.75, 7, 9, 0.5));
    assertThat(tags.accept(FORKLIFT, List.of(), 99)).isEmpty();
  }

  @Test
  void standingOverATagGivesOneFixWithoutWaitingToLeave() {
    assertThat(tags.accept(FORKLIFT, reads(1, 0, 2, timeS -> -50), 2)).hasSize(1);
    assertThat(tags.accept(FORKLIFT, reads(1, 3, 60, timeS -> -49), 70)).isEmpty();
  }

  @Test
  void eachPassOfABacklogIsTimedByItsMiddleWhenTheReaderGivesNoLevels() {
    List<TagRead> both = new ArrayList<>(reads(1, 20, 20.5, timeS -> Double.NaN));
    both.addAll(reads(1, 10, 10.5, timeS -> Double.NaN));

    assertThat(tags.accept(FORKLIFT, both, 30))
        .extracting(Observation::timeS)
        .containsExactly(10.25, 20.25);
  }

  @Test
  void forkAntennasGiveNoFix() {
    assertThat(tags.accept(FORKLIFT, reads(2, 0, 1, timeS -> -50), 9)).isEmpty();
  }

  @Test
  void anAntennaFarFromThePhoneWidensTheFix() {
    var unsaid =
        new Forklift(
            "FL1", List.of(), 2, 4, 1, new OnboardReader("R", List.of(1), List.of(), null));

    var fix = (PositionFix) tags.accept(unsaid, reads(1, 0, 0, timeS -> -50), 9).get(0);

    assertThat(fix.deviationM()).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void aTagTakenOutOfTheModelGivesNoFixForItsOpenSighting() {
    tags.accept(FORKLIFT, reads(1, 0, 0, timeS -> -50), 0);
    tags.configure(SiteModel.builder().forklifts(List.of(FORKLIFT)).build());

    assertThat(tags.accept(FORKLIFT, List.of(), 9)).isEmpty();
  }

  @Property(seed = "1", tries = 30)
  void aSnapshotAfterEveryBatchChangesNothing(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    ReferenceTags unbroken = configured();
    ReferenceTags restored = configured();
    for (double timeS = 0; timeS < 40; timeS += 0.25) {
      boolean heard = timeS % 8 < 3 && random.nextInt(4) > 0;
      List<TagRead> batch =
          heard ? reads(1, timeS, timeS + 0.2, at -> -60 + random.nextInt(9)) : List.of();
      assertThat(restored.accept(FORKLIFT, batch, timeS + 0.25))
          .isEqualTo(unbroken.accept(FORKLIFT, batch, timeS + 0.25));
      var bytes = new ByteArrayOutputStream();
      restored.writeTo(new DataOutputStream(bytes));
      restored = configured();
      restored.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    }
  }
}
