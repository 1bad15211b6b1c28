package dev.forktrail.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SchedulingTest {
  private final Cab cab;
  private final Random random = new Random(1);
  private long nowMs = 100_000;

  SchedulingTest() throws IOException {
    cab = new Cab(new Enrolment("", Json.parse(MockServer.GRANT.getBytes(UTF_8)), null));
  }

  @Test
  void theNearOnesAreAlwaysAskedAndAllGetATurn() throws IOException {
    for (int i = 0; i < 30; i++) {
      list("ap" + i, i * 15, i % 2 * 10);
    }
    Set<String> tried = new HashSet<>();
    for (int request = 0; request < 24; request++) {
      standAt(300, 5);
      List<String> chosen = next(10);
      assertThat(chosen).hasSize(7).doesNotHaveDuplicates().contains("ap19", "ap20", "ap21");
      tried.addAll(chosen);
    }
    assertThat(tried).hasSize(30);
  }

  @Test
  void aMissingDirectionBeatsASlightlyNearerPeerAndFailuresGiveWay() throws IOException {
    list("east", 10, 0);
    list("east2", 11, 0);
    list("north", 0, 14);
    standAt(0, 0);
    assertThat(next(3)).containsExactly("east", "north", "east2");
    cab.peers.tried("east", false, nowMs);
    assertThat(next(3)).startsWith("east2");
    assertThat(next(2)).hasSize(2);
    assertThat(cab.nextRanging(10, Set.of("north"), nowMs + 300)).containsExactly("north");
  }

  @Test
  void onlyASurveyRangesToUnlistedResponders() {
    list("listed", 0, 0);
    cab.peers.get("responder").responder = true;
    cab.peers.get("mute").heard(-40, nowMs);
    assertThat(next(10)).containsExactly("listed");
    cab.surveying = true;
    assertThat(next(10)).containsExactlyInAnyOrder("listed", "responder");
  }

  @Test
  void itRangesFastWhileDrivingAndRarelyWhileParked() {
    list("ap", 0, 0);
    assertThat(requestsInSixSeconds(0.3)).isEqualTo(20);
    requestsInSixSeconds(0.03);
    assertThat(requestsInSixSeconds(0.03)).isEqualTo(2);
    assertThat(requestsInSixSeconds(0.3)).isBetween(19, 20);
    requestsInSixSeconds(0.03);
    assertThat(cab.stillness.isParked(nowMs)).isTrue();
    assertThat(cab.stillness.isParked(nowMs + 3_000)).as("with silent sensors").isFalse();
  }

  private int requestsInSixSeconds(double shakeMps2) {
    int requests = 0;
    for (int i = 0; i < 300; i++) {
      nowMs += 20;
      float[] felt = {0, 6.9f, 6.9f};
      for (int axis = 0; axis < 3; axis++) {
        felt[axis] += (float) (shakeMps2 * random.nextGaussian());
      }
      cab.stillness.onAcceleration(felt, nowMs);
      requests += cab.nextRanging(10, null, nowMs).size();
    }
    return requests;
  }

  private List<String> next(int maxPeers) {
    nowMs += 300;
    return cab.nextRanging(maxPeers, null, nowMs);
  }

  private void list(String bssid, double x, double y) {
    Peer peer = cab.peers.get(bssid);
    peer.listed = true;
    peer.x = x;
    peer.y = y;
  }

  private void standAt(int x, int y) throws IOException {
    String answer =
        """
        {"serverTime": "2026-03-01T08:00:00Z",
         "position": {"x": %s, "y": %s, "accuracy": 1, "state": "GOOD"}}""";
    cab.receipt = new Receipt(Json.parse(answer.formatted(x, y).getBytes(UTF_8)), nowMs);
  }
}
