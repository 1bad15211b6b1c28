package dev.forktrail.service.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.run.Commit;
import dev.forktrail.service.run.SiteUpdate;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A commit as servers tell it to each other. Nothing of it is stored for long. */
final class CommitCodec {
  /** Of a larger commit, such as an import, listeners hear only that they must look again. */
  private static final int MOST_EVENTS = 5_000;

  private static final Map<String, Class<?>> KINDS =
      Stream.of(Event.class.getPermittedSubclasses())
          .collect(Collectors.toMap(Class::getSimpleName, kind -> kind));

  private record Head(
      long fromPosition, long toPosition, boolean reconfigured, List<String> kinds) {}

  private CommitCodec() {}

  /** A line of JSON for the head, and one for each event. */
  static byte[] encode(Commit commit) {
    // No listener shows history, and only the site's own server counts passes.
    List<Event> events =
        commit.update().events().stream()
            .filter(event -> !(event instanceof TrackHistory || event instanceof PassJudged))
            .toList();
    boolean tooMany = events.size() > MOST_EVENTS;
    List<Event> told = tooMany ? List.of() : events;
    var head =
        new Head(
            commit.fromPosition(),
            commit.toPosition(),
            commit.update().reconfigured() || tooMany,
            told.stream().map(event -> event.getClass().getSimpleName()).toList());
    return Stream.concat(Stream.of(head), told.stream())
        .map(Json::write)
        .collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }

  static Commit decode(String site, byte[] bytes) {
    List<String> lines = new String(bytes, UTF_8).lines().toList();
    Head head = Json.read(lines.get(0), Head.class);
    List<Event> events = new ArrayList<>();
    boolean whole = true;
    for (int i = 0; i < head.kinds.size(); i++) {
      try {
        events.add(
            (Event)
                Json.read(lines.get(i + 1), KINDS.getOrDefault(head.kinds.get(i), Event.class)));
      } catch (UncheckedIOException ofAnotherRelease) {
        whole = false;
      }
    }
    return new Commit(
        head.fromPosition,
        head.toPosition,
        new SiteUpdate(site, events, head.reconfigured || !whole));
  }
}
