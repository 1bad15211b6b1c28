package dev.forktrail.service.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.run.Commit;
import dev.forktrail.service.run.SiteUpdate;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CommitCodecTest {
  private static final Event GAP = (Event) any(ReaderGap.class, new Random(1));

  @Property(tries = 30, seed = "1")
  void everyKindOfEventThatListenersUseArrivesAsItWas(@ForAll long seed) {
    var random = new Random(seed);
    List<Event> events =
        Stream.of(Event.class.getPermittedSubclasses())
            .filter(kind -> kind != TrackHistory.class && kind != PassJudged.class)
            .map(kind -> (Event) any(kind, random))
            .toList();
    var commit = new Commit(3, 9, new SiteUpdate("site", events, random.nextBoolean()));
    assertThat(CommitCodec.decode("site", CommitCodec.encode(commit))).isEqualTo(commit);
  }

  @Test
  void ofAVeryLargeCommitListenersHearThatTheyMustLookAgain() {
    var commit = new Commit(3, 9, new SiteUpdate("site", Collections.nCopies(5_001, GAP), false));
    assertThat(CommitCodec.decode("site", CommitCodec.encode(commit)))
        .isEqualTo(new Commit(3, 9, new SiteUpdate("site", List.of(), true)));
  }

  @Test
  void anEventOfALaterReleaseMakesListenersLookAgain() {
    String text =
        new String(
            CommitCodec.encode(new Commit(3, 9, new SiteUpdate("site", List.of(GAP, GAP), false))),
            UTF_8);
    assertThat(
            CommitCodec.decode("site", text.replaceFirst("ReaderGap", "Later").getBytes(UTF_8))
                .update())
        .isEqualTo(new SiteUpdate("site", List.of(GAP), true));
  }

  /** Made from the types, so that a new event or field is covered at once. */
  private static Object any(Type type, Random random) {
    if (type instanceof ParameterizedType generic) {
      Object item = any(generic.getActualTypeArguments()[0], random);
      return generic.getRawType() == Set.class ? Set.of(item) : List.of(item);
    }
    Class<?> kind = (Class<?>) type;
    if (kind.isEnum()) {
      return kind.getEnumConstants()[random.nextInt(kind.getEnumConstants().length)];
    }
    if (kind.isRecord()) {
      return anyRecord(kind, random);
    }
    return switch (kind.getSimpleName()) {
      case "double", "Double" ->
          random.nextInt(20) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble();
      case "int", "Integer" -> random.nextInt(100);
      case "long", "Long" -> random.nextLong();
      case "boolean", "Boolean" -> random.nextBoolean();
      case "String" -> "Two\nlines \"ä\" " + random.nextInt();
      case "LocalDate" -> LocalDate.ofEpochDay(random.nextInt(30_000));
      default -> throw new AssertionError("No values for " + kind);
    };
  }

  private static Object anyRecord(Class<?> kind, Random random) {
    List<RecordComponent> parts = List.of(kind.getRecordComponents());
    try {
      return kind.getDeclaredConstructor(
              parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(parts.stream().map(part -> any(part.getGenericType(), random)).toArray());
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(kind.getName(), failure);
    }
  }
}
