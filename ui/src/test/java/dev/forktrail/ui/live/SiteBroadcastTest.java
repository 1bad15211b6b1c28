package dev.forktrail.ui.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SiteBroadcastTest implements SiteBroadcast.Saved {
  private final SiteBroadcast broadcast = new SiteBroadcast(this);
  private final List<Frame> frames = new ArrayList<>();
  private boolean databaseIsDown;
  private int feedQueries;

  @BeforeEach
  void openOnePage() {
    broadcast.join(frames::add);
    broadcast.push(100);
    frames.clear();
  }

  @Test
  void aQuietSiteSendsOnlyAPulse() {
    broadcast.push(101);
    assertThat(frames).isEmpty();
    broadcast.push(105);
    broadcast.push(106);
    assertThat(frames)
        .extracting(Frame::changesJson)
        .containsExactly("{\"positions\":[],\"crossings\":[]}");
  }

  @Test
  void onlyTheLatestPositionOfAForkliftIsSent() {
    push(102, at(100.5, 2), at(101.5, 3.14159), at(101, 9));
    assertThat(frames)
        .extracting(Frame::changesJson)
        .containsExactly(
            "{\"positions\":[[\"F1\",3.14,5.0,1.5,null,0.5,\"GOOD\"]],\"crossings\":[]}");
    assertThat(frames.get(0).planJson()).isNull();
    assertThat(frames.get(0).crossings()).isNull();
  }

  @Test
  void aBacklogDoesNotMoveAForkliftBack() {
    push(101, at(50, 40));
    assertThat(frames).isEmpty();
  }

  @Test
  void anOldCrossingRefreshesTheFeedWithoutAFlash() {
    push(101, crossing(100, "new"), crossing(20, "old"));
    push(102, crossing(21, "old"));
    assertThat(frames.get(0).changesJson()).endsWith("\"crossings\":[[\"new\",\"IN\"]]}");
    assertThat(frames.get(1).crossings()).isNotNull();
  }

  @Test
  void aLaterPageStartsFromTheCurrentStateAndSharesEachQuery() {
    push(101, at(101, 7));
    List<Frame> later = new ArrayList<>();
    broadcast.join(later::add);
    broadcast.push(102);
    assertThat(later.get(0).planJson()).isNotNull();
    assertThat(later.get(0).changesJson()).contains("[\"F1\",7.0,5.0,1.5,null,1.0,\"GOOD\"]");

    feedQueries = 0;
    push(103, crossing(103, "G1"));
    assertThat(feedQueries).isEqualTo(1);
    assertThat(later.get(1)).isSameAs(frames.get(1));
  }

  @Test
  void theFeedIsInTimeOrder() {
    push(101, crossing(100, "G1"));
    assertThat(frames.get(0).crossings())
        .extracting(CrossingView::id)
        .containsExactly("at 30", "at 20", "at 10");
  }

  @Test
  void aNewConfigurationSendsThePlanAgain() {
    broadcast.pending.add(List.of(), true);
    broadcast.push(101);
    assertThat(frames).singleElement().extracting(Frame::planJson).isNotNull();
  }

  @Test
  void pagesCatchUpAfterAFailedQuery() {
    databaseIsDown = true;
    assertThatIllegalStateException().isThrownBy(() -> push(101, crossing(101, "G1")));
    databaseIsDown = false;
    broadcast.push(102);
    assertThat(frames).singleElement().extracting(Frame::crossings).isNotNull();
  }

  private void push(double nowS, Event... events) {
    broadcast.pending.add(List.of(events), false);
    broadcast.push(nowS);
  }

  private static ForkliftPosition at(double timeS, double x) {
    return new ForkliftPosition(timeS, "F1", x, 5, 1.5, Double.NaN, 0, TrackState.GOOD);
  }

  private static Crossing crossing(double timeS, String gate) {
    return new Crossing(
        timeS, timeS, timeS, gate, "F1", List.of(), Action.IN, 1, 2, List.of(), List.of());
  }

  @Override
  public SiteModel model() {
    return SiteModel.EMPTY;
  }

  @Override
  public List<ForkliftPosition> positions() {
    return List.of(at(99, 1));
  }

  @Override
  public List<CrossingView> crossings() {
    if (databaseIsDown) {
      throw new IllegalStateException("down");
    }
    feedQueries++;
    return List.of(savedAt(20), savedAt(30), savedAt(10));
  }

  private static CrossingView savedAt(long timeS) {
    Instant time = Instant.ofEpochSecond(timeS);
    return new CrossingView(
        "at " + timeS,
        time,
        time,
        time,
        "G1",
        null,
        Action.IN,
        1,
        null,
        List.of(),
        List.of(),
        List.of());
  }
}
