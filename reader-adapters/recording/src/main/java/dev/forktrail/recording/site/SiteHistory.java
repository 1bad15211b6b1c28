package dev.forktrail.recording.site;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A site's configuration over a recording: {@code site.json}, then those that the optional {@code
 * site-changes.csv} names.
 *
 * @param changes by the time from which each is in force
 */
public record SiteHistory(SiteModel first, NavigableMap<Double, SiteModel> changes) {
  public static final String CHANGES = "site-changes.csv";
  public static final int MOST_CHANGES = 200;

  public SiteHistory {
    changes = Collections.unmodifiableNavigableMap(new TreeMap<>(changes));
  }

  public static SiteHistory of(SiteModel only) {
    return new SiteHistory(only, new TreeMap<>());
  }

  public static SiteHistory read(Path folder) {
    NavigableMap<Double, SiteModel> changes = new TreeMap<>();
    if (Files.exists(folder.resolve(CHANGES))) {
      Table.read(
          folder.resolve(CHANGES),
          List.of("time_s", "file"),
          row -> {
            String name = row.text("file");
            if (!name.matches("[\\w .-]+\\.json") || !Files.exists(folder.resolve(name))) {
              throw row.error("file", "is not a .json file of this folder");
            }
            if (changes.size() == MOST_CHANGES) {
              throw row.error("file", "is past the limit of " + MOST_CHANGES + " changes");
            }
            SiteModel model = SiteFile.readFile(folder.resolve(name));
            if (changes.put(row.number("time_s"), model) != null) {
              throw row.error("time_s", "is listed twice");
            }
          });
    }
    return new SiteHistory(SiteFile.read(folder).orElse(SiteModel.EMPTY), changes);
  }

  public SiteModel at(double timeS) {
    Map.Entry<Double, SiteModel> change = changes.floorEntry(timeS);
    return change == null ? first : change.getValue();
  }

  public List<SiteModel> versions() {
    return Stream.concat(Stream.of(first), changes.values().stream()).toList();
  }

  /** Another history of the same times. */
  public SiteHistory with(SiteModel newFirst, UnaryOperator<SiteModel> ofLater) {
    NavigableMap<Double, SiteModel> later = new TreeMap<>(changes);
    later.replaceAll((timeS, model) -> ofLater.apply(model));
    return new SiteHistory(newFirst, later);
  }

  /** Hands over the first version at once, and the others as time passes. */
  public Player play(Consumer<SiteModel> engine) {
    engine.accept(first);
    return new Player(new TreeMap<>(changes), engine);
  }

  /** One run through the changes. */
  public static final class Player {
    private final NavigableMap<Double, SiteModel> coming;
    private final Consumer<SiteModel> engine;

    private Player(NavigableMap<Double, SiteModel> coming, Consumer<SiteModel> engine) {
      this.coming = coming;
      this.engine = engine;
    }

    public void playUntil(double timeS) {
      while (!coming.isEmpty() && coming.firstKey() <= timeS) {
        engine.accept(coming.pollFirstEntry().getValue());
      }
    }
  }
}
