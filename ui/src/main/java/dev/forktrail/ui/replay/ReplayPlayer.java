package dev.forktrail.ui.replay;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import dev.forktrail.ui.map.SiteMap;
import dev.forktrail.ui.period.Period;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** A map that plays a past stretch, in the site's layout of that time. */
@StyleSheet("context://assets/css/replay.css")
public class ReplayPlayer extends Div {
  private final transient Replays replays;
  private final String site;
  private final SiteMap map = new SiteMap();
  private final ReplayBar bar;

  public ReplayPlayer(Replays replays, String site) {
    this.replays = replays;
    this.site = site;
    bar = new ReplayBar(replays, site);
    addClassName("replay-player");
    add(map, bar);
  }

  /**
   * Shows the stretch's start, paused.
   *
   * @param forklifts empty for all
   * @param named if false, they are A, B… in the given order, and no name reaches the browser
   */
  public void show(Instant from, Instant to, List<String> forklifts, boolean named) {
    bar.load(replays.reel(site, new Period(from, to), forklifts, named));
  }

  /** Goes to a moment of the stretch that was last shown. */
  public void seek(Instant time) {
    bar.seek(time);
  }

  public void play() {
    bar.call("play", "null");
  }

  /** Tells each moment that the user pauses at or moves to. */
  public void onRest(Consumer<Instant> listener) {
    bar.onRest(listener);
  }

  public SiteMap map() {
    return map;
  }
}
