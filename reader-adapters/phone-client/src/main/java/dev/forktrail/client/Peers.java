package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The access points that the site lists or the phone hears, and the choice among them. */
final class Peers {
  /** More would lengthen each request and add little. */
  private static final int BEST = 6;

  private static final long UNLISTED_KEPT_MS = 120_000;
  private static final long RECENT_SUCCESS_MS = 30_000;

  private final Map<String, Peer> byBssid = new TreeMap<>();
  private long turn;
  private long succeededMs = Long.MIN_VALUE / 2;

  Peer get(String bssid) {
    Peer peer = byBssid.get(bssid);
    if (peer == null) {
      peer = new Peer(bssid);
      byBssid.put(bssid, peer);
    }
    return peer;
  }

  void list(List<JsonObject> accessPoints) throws IOException {
    for (Peer peer : byBssid.values()) {
      peer.listed = false;
    }
    for (JsonObject accessPoint : accessPoints) {
      Peer peer = get(Json.text(accessPoint, "bssid").toLowerCase(Locale.ROOT));
      peer.x = Json.number(accessPoint, "x");
      peer.y = Json.number(accessPoint, "y");
      peer.listed = true;
    }
  }

  void tried(String bssid, boolean succeeded, long nowMs) {
    get(bssid).tried(succeeded, nowMs);
    succeededMs = succeeded ? nowMs : succeededMs;
  }

  boolean hasRecentSuccess(long nowMs) {
    return nowMs - succeededMs < RECENT_SUCCESS_MS;
  }

  void forgetStrangers(long nowMs) {
    for (Iterator<Peer> all = byBssid.values().iterator(); all.hasNext(); ) {
      Peer peer = all.next();
      if (!peer.listed && nowMs - peer.heardMs > UNLISTED_KEPT_MS) {
        all.remove();
      }
    }
  }

  /** The most useful ones, and one that has waited longest; in a survey, half are of that kind. */
  List<String> choose(
      int maxPeers,
      @Nullable Collection<String> addressable,
      boolean surveying,
      @Nullable Receipt place,
      long nowMs) {
    List<Peer> left = new ArrayList<>();
    for (Peer peer : byBssid.values()) {
      if ((peer.listed || (surveying && peer.responder))
          && (addressable == null || addressable.contains(peer.bssid))) {
        left.add(peer);
      }
    }
    int count = Math.min(left.size(), surveying ? maxPeers : Math.min(maxPeers, BEST + 1));
    int best = surveying ? count / 2 : count - 1;
    Geometry geometry = new Geometry(place);
    List<String> chosen = new ArrayList<>();
    turn++;
    while (chosen.size() < count) {
      Peer next = left.get(0);
      double highest = Double.NEGATIVE_INFINITY;
      for (Peer peer : left) {
        double score =
            chosen.size() < best
                ? peer.worth(place, nowMs) * geometry.novelty(peer)
                : (double) -peer.turn;
        if (score > highest) {
          highest = score;
          next = peer;
        }
      }
      left.remove(next);
      geometry.add(next, next.worth(place, nowMs));
      next.turn = turn;
      chosen.add(next.bssid);
    }
    return chosen;
  }
}
